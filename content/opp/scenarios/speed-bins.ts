// Speed bins by name
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './bins.dts';

const opp = new Opp({ dts, file: 'bins.dts' });
opp.probe('cpu0', { propName: 'fast', supplies: ['cpu'] });
expect(opp.getOppTable('cpu0').opps[3].uv).toBe(1_275_000);
