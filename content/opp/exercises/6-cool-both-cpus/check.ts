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

goal('Both CPUs use one table', ({ engine }) => {
  expect(engine(Opp).getOppTable('cpu1').devices.sort(), 'the devices of the table').toEqual([
    'cpu0',
    'cpu1',
  ]);
});

goal('The second CPU stops at 800 MHz', ({ engine }) => {
  const rates = available(engine(Opp), 'cpu1').map(([mhz]) => mhz);
  expect(rates, 'available OPPs of cpu1 in MHz').toEqual([300, 600, 800]);
});
