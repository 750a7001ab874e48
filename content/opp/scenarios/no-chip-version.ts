// No chip version, no table
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './chips.dts';

const opp = new Opp({ dts, file: 'chips.dts' });
expect(opp.ofAddTable('cpu0').errno).toBe('ENOENT');
