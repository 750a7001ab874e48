// A driver disables the top OPP
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const opp = new Opp({ dts, file: 'board.dts' });
opp.probe('cpu0', { supplies: ['cpu'] });
opp.registerNotifier('cpu0');
opp.disable('cpu0', 1_000_000_000);
expect(opp.getOppCount('cpu0').count).toBe(3);
