import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const old = new Opp({ kernel: '4.4', dts, file: 'board.dts' });
const opp = new Opp({ kernel: '6.12', dts, file: 'board.dts' });
old.ofAddTable('cpu0');
opp.ofAddTable('cpu0');
