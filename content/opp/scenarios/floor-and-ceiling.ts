// Floor and ceiling
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const opp = new Opp({ dts, file: 'board.dts' });
opp.probe('cpu0', { supplies: ['cpu'] });
expect(opp.findFreqFloor('cpu0', 700_000_000).opp?.hz).toBe(600_000_000);
expect(opp.findFreqCeil('cpu0', 700_000_000).opp?.hz).toBe(800_000_000);
