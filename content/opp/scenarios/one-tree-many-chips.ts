// One tree, many chips
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './chips.dts';

const opp = new Opp({ dts, file: 'chips.dts' });
opp.probe('cpu0', { supportedHw: [0x2] });
expect(opp.getOppCount('cpu0').count).toBe(3);
