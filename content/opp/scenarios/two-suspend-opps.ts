// Two nodes with opp-suspend
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './sleepy.dts';

const old = new Opp({ kernel: '4.4', dts, file: 'sleepy.dts' });
const opp = new Opp({ kernel: '6.12', dts, file: 'sleepy.dts' });
old.ofAddTable('cpu0');
opp.ofAddTable('cpu0');
expect(old.getSuspendOppFreq('cpu0')).toBe(300_000_000);
expect(opp.getSuspendOppFreq('cpu0')).toBe(600_000_000);
