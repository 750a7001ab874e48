// Three OPPs go missing, for three reasons
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './missing.dts';

const opp = new Opp({ dts, file: 'missing.dts' });
opp.probe('cpu0', { supportedHw: [0x1], supplies: ['cpu'] });
expect(opp.findFreqFloor('cpu0', 1_800_000_000).opp?.hz).toBe(900_000_000);
