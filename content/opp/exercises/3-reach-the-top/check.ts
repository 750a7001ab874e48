import { expect, goal } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';

goal('The CPU runs at 1 GHz, on at least 1.325 V', ({ engine }) => {
  expect(engine(Opp).clock('pll').hz, 'the clock in Hz').toBe(1_000_000_000);
  expect(engine(Opp).regulator('vdd-cpu').uv, 'the supply in µV').toBeGreaterThanOrEqual(1_325_000);
});

goal('The regulator cannot go above 1.35 V', ({ engine }) => {
  expect(engine(Opp).regulator('vdd-cpu').maxUv, 'its limit in µV').toBeLessThanOrEqual(1_350_000);
});
