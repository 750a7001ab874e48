// A copied node that kept its frequency
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './repeat.dts';

const opp = new Opp({ dts, file: 'repeat.dts' });
expect(opp.ofAddTable('cpu0').errno).toBe('EEXIST');
