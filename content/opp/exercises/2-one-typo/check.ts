import { expect, goal } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';

goal('All four OPPs of the tree are available', ({ engine }) => {
  const written = engine(Opp)
    .points('cpu0')
    .filter(({ origin }) => origin !== 'dynamic');
  const missing = written.find(({ status }) => status !== 'available');
  if (missing) throw new Error(`${missing.name} is ${missing.status}. ${missing.reason}`);
  expect(written.length, 'OPPs in the tree').toBe(4);
});

goal('The new OPP is 800 MHz at 1.2 V', ({ engine }) => {
  const point = engine(Opp)
    .points('cpu0')
    .find(({ hz }) => hz === 800_000_000);
  expect(point?.voltage?.uv, 'the voltage for 800 MHz, in µV').toBe(1_200_000);
});
