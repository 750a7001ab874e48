import { expect, goal } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';

for (const kernel of ['4.4', '6.12']) {
  goal(`Linux ${kernel} offers all four OPPs, with 300 MHz at 0.95 V`, ({ engines }) => {
    const opp = engines(Opp).findLast((one) => one.snapshot().kernel === kernel);
    if (!opp) throw new Error(`The script no longer starts Linux ${kernel}.`);
    const { opps } = opp.getOppTable('cpu0');
    const rates = opps.flatMap(({ available, hz }) => (available ? hz / 1e6 : []));
    expect(rates.join(', ') || 'none', 'available OPPs in MHz').toBe('300, 600, 800, 1000');
    expect(opps[0].uv, 'the voltage for 300 MHz, in µV').toBe(950_000);
  });
}
