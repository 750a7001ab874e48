// Without opp-shared, each CPU has a copy
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './separate.dts';

const opp = new Opp({ dts, file: 'separate.dts' });
opp.ofAddTable('cpu0');
opp.ofAddTable('cpu1');
opp.disable('cpu0', 1_000_000_000);
expect(opp.getOppCount('cpu1').count).toBe(4);
