import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const opp = new Opp({ dts, file: 'board.dts' });
opp.ofAddTable('cpu0');
opp.disable('cpu0', 800_000_000);
