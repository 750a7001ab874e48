import { expect, goal } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';

goal('The CPU has 300 MHz, 600 MHz and 1 GHz', ({ engine }) => {
  const rates = engine(Opp)
    .getOppTable('cpu0')
    .opps.filter(({ available }) => available)
    .map(({ hz }) => hz / 1e6);
  expect(rates.join(', ') || 'none', 'available OPPs in MHz').toBe('300, 600, 1000');
});

goal('The chip version is what keeps 800 MHz out', ({ engine }) => {
  const point = engine(Opp)
    .points('cpu0')
    .find(({ hz }) => hz === 800_000_000);
  expect(point?.cause?.kind ?? 'it is not missing', 'why 800 MHz is missing').toBe('hw-mismatch');
});
