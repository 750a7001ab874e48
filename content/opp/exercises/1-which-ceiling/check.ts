import { goal } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';

goal('Your prediction is what the kernel finds', ({ engine, answer }) => {
  const { opp, errno } = engine(Opp).findFreqCeil('cpu0', 601_000_000);
  const found = opp ? `${opp.hz / 1e6} MHz` : errno;
  if (answer !== found)
    throw new Error('The kernel finds something else. Which OPPs are both fast enough and available?');
});
