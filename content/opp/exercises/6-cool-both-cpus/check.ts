import { expect, goal } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';

goal('Both CPUs use one table', ({ engine }) => {
  const { devices } = engine(Opp).getOppTable('cpu1');
  expect(devices.sort().join(' and '), 'the users of the table of cpu1').toBe('cpu0 and cpu1');
});

goal('The second CPU stops at 800 MHz', ({ engine }) => {
  const fastest = engine(Opp).findFreqFloor('cpu1', 2_000_000_000).opp;
  expect((fastest?.hz ?? 0) / 1e6, 'the fastest OPP of cpu1, in MHz').toBe(800);
});
