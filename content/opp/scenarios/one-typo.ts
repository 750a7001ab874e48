// One typo, no table
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './typo.dts';

const opp = new Opp({ dts, file: 'typo.dts' });
expect(opp.ofAddTable('cpu0').errno).toBe('EINVAL');
