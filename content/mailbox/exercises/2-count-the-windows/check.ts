import { goal } from 'kernel-playground/expect';
import { GEOMETRY, Mailbox } from 'kernel-playground/mailbox';

goal('You have counted the windows', ({ engine, answer }) => {
  const windows = Math.ceil(engine(Mailbox).stats('vf').tx_mbmem_pulled / GEOMETRY.pfvf.slots);
  if (Number(answer) < windows) throw new Error('That many windows do not hold the whole message.');
  if (Number(answer) !== windows) throw new Error('The VF fills every slot that it can, so it needs fewer.');
});
