// OPPs that require a level of a power domain
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './levels.dts';

const opp = new Opp({ dts, file: 'levels.dts' });
opp.ofAddTable('domain');
opp.ofAddTable('cpu0');
expect(opp.findLevelCeil('cpu0', 100).opp?.hz).toBe(1_000_000_000);
