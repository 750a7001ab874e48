// A first OPP table
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './first.dts';

const opp = new Opp({ dts, file: 'first.dts' });
opp.probe('cpu0', { supplies: ['cpu'] });
expect(opp.getOppCount('cpu0').count).toBe(4);
