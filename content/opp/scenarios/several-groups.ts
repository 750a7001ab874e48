// Several groups in opp-supported-hw
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './groups.dts';

const old = new Opp({ kernel: '4.4', dts, file: 'groups.dts' });
const opp = new Opp({ kernel: '6.12', dts, file: 'groups.dts' });
old.probe('cpu0', { supportedHw: [0x2] });
opp.probe('cpu0', { supportedHw: [0x2] });
expect(old.getOppCount('cpu0').count).toBe(2);
expect(opp.getOppCount('cpu0').count).toBe(3);
