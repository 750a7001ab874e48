import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const opp = new Opp({ dts, file: 'board.dts' });
opp.probe('cpu0', { supplies: ['cpu'] });
opp.setRate('cpu0', 1_000_000_000);
