import { goal } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

goal('Your prediction is what XFS gets', ({ engine, answer }) => {
  const [call] = engine(Xfs).mount('defaults,nofail,noatime,user,quota').calls;
  if (answer !== call.data)
    throw new Error('XFS gets something else. Which of your words could mount(8) or a flag deal with?');
});
