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

for (const kernel of ['4.4', '6.12']) {
  goal(`Linux ${kernel} offers all four OPPs`, ({ engines }) => {
    const opp = engines(Opp).findLast((one) => one.snapshot().kernel === kernel);
    expect(opp ? available(opp) : [], 'available OPPs in MHz and µV').toEqual([
      [300, 950_000],
      [600, 1_100_000],
      [800, 1_200_000],
      [1000, 1_325_000],
    ]);
  });
}
