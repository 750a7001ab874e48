// Linux 4.4 puts the voltage back
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const opp = new Opp({ kernel: '4.4', dts, file: 'board.dts' });
opp.probe('cpu0', { supplies: ['cpu'] });
opp.setRate('cpu0', 600_000_000);
opp.fail('pll');
opp.setRate('cpu0', 1_000_000_000);
expect(opp.regulator('vdd-cpu').uv).toBe(1_100_000);
