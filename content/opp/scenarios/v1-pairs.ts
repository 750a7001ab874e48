// A v1 table: pairs of kHz and microvolts
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './pairs.dts';

const opp = new Opp({ dts, file: 'pairs.dts' });
opp.probe('cpu0', { supplies: ['cpu'] });
expect(opp.getOppTable('cpu0').opps[0].hz).toBe(300_000_000);
