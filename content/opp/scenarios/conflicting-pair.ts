// A conflicting v1 pair
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './clash.dts';

const old = new Opp({ kernel: '4.4', dts, file: 'clash.dts' });
const opp = new Opp({ kernel: '6.12', dts, file: 'clash.dts' });
expect(old.ofAddTable('cpu0').errno).toBe(null);
expect(opp.ofAddTable('cpu0').errno).toBe('EEXIST');
