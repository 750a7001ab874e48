import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const opp = new Opp({ dts, file: 'board.dts' });
opp.ofAddTable('cpu0');
opp.ofAddTable('cpu1');
opp.disable('cpu0', 1_000_000_000);
