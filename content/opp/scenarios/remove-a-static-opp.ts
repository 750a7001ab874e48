// Removing one static OPP destroys the table
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const opp = new Opp({ dts, file: 'board.dts' });
opp.ofAddTable('cpu0');
opp.remove('cpu0', 1_000_000_000);
expect(opp.getOppCount('cpu0').errno).toBe('ENODEV');
