// A rate between two OPPs
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const opp = new Opp({ dts, file: 'board.dts' });
opp.probe('cpu0', { supplies: ['cpu'] });
opp.setRate('cpu0', 700_000_000);
expect(opp.clock('pll').hz).toBe(700_000_000);
expect(opp.regulator('vdd-cpu').uv).toBe(1_200_000);
