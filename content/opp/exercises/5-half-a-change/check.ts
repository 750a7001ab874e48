import { goal } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';

goal('Your prediction is where the hardware ends up', ({ engine, answer }) => {
  const opp = engine(Opp);
  if (opp.clock('pll').hz !== 300_000_000) opp.setRate('cpu0', 300_000_000);
  const outcome = `${opp.clock('pll').hz / 1e6} MHz at ${opp.regulator('vdd-cpu').uv / 1e6} V`;
  if (answer !== outcome)
    throw new Error('The hardware ends up elsewhere. Follow the two writes in their order.');
});
