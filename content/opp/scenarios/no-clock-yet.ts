// The clock has no driver yet
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const opp = new Opp({ clocks: [], dts, file: 'board.dts' });
expect(opp.ofAddTable('cpu0').errno).toBe('EPROBE_DEFER');
