// How long a change can take
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const opp = new Opp({ dts, file: 'board.dts' });
opp.probe('cpu0', { supplies: ['cpu'] });
expect(opp.getMaxClockLatency('cpu0')).toBe(150_000);
expect(opp.getMaxVoltLatency('cpu0')).toBe(38_000);
expect(opp.getSuspendOppFreq('cpu0')).toBe(300_000_000);
