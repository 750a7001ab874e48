import { expect, goal } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';

/** The available OPPs of a device, slowest first, each as `[MHz, µV]`. */
function available(opp: Opp, device: string = 'cpu0'): number[][] {
  return opp
    .points(device)
    .filter(({ status }) => status === 'available')
    .map(({ hz, voltage }) => [(hz ?? 0) / 1e6, voltage?.uv ?? 0])
    .sort(([a], [b]) => a - b);
}

goal('The CPU has 300 MHz, 600 MHz and 1 GHz', ({ engine }) => {
  expect(
    available(engine(Opp)).map(([mhz]) => mhz),
    'available OPPs in MHz',
  ).toEqual([300, 600, 1000]);
});

goal('The chip version is what keeps 800 MHz out', ({ engine }) => {
  const point = engine(Opp)
    .points('cpu0')
    .find(({ hz }) => hz === 800_000_000);
  expect(point?.cause?.kind, 'why 800 MHz is missing').toBe('hw-mismatch');
});
