import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const opp = new Opp({ dts, file: 'board.dts' });
opp.probe('cpu0', { supportedHw: [0x4, 0x2] });
