// Searches pass over a disabled OPP
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const opp = new Opp({ dts, file: 'board.dts' });
opp.probe('cpu0', { supplies: ['cpu'] });
opp.disable('cpu0', 800_000_000);
opp.findFreqFloor('cpu0', 700_000_000);
expect(opp.findFreqCeil('cpu0', 700_000_000).opp?.hz).toBe(1_000_000_000);
