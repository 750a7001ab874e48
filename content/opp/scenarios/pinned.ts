// The current OPP outlasts its removal
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const opp = new Opp({ dts, file: 'board.dts' });
opp.probe('cpu0', { supplies: ['cpu'] });
opp.setRate('cpu0', 600_000_000);
opp.ofRemoveTable('cpu0');
expect(opp.getOppCount('cpu0').count).toBe(1);
