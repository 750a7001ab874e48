// A suspend OPP that has been freed
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const opp = new Opp({ kernel: '4.4', dts, file: 'board.dts' });
opp.ofAddTable('cpu0');
opp.disable('cpu0', 300_000_000);
expect(opp.getSuspendOppFreq('cpu0')).toBe(null);
