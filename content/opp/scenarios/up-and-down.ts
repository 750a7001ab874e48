// Volts lead going up and follow going down
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const opp = new Opp({ dts, file: 'board.dts' });
opp.probe('cpu0', { supplies: ['cpu'] });
opp.setRate('cpu0', 300_000_000);
opp.setRate('cpu0', 1_000_000_000);
opp.setRate('cpu0', 600_000_000);
expect(opp.regulator('vdd-cpu').uv).toBe(1_100_000);
