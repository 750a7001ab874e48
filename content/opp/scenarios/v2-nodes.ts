// A v2 table: one node for each OPP
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './nodes.dts';

const opp = new Opp({ dts, file: 'nodes.dts' });
opp.probe('cpu0', { supplies: ['cpu'] });
expect(opp.getOppTable('cpu0').opps[3].turbo).toBe(true);
