import { expect, goal } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';

goal('Your prediction is what the kernel finds', ({ engine, answer }) => {
  const { opp, errno } = engine(Opp).findFreqCeil('cpu0', 601_000_000);
  const found = opp ? `${opp.hz / 1e6} MHz` : errno;
  expect(answer === found, 'your choice is the first available OPP at or above 601 MHz').toBe(true);
});
