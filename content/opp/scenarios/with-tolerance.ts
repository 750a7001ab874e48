// One per cent of tolerance rescues it
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './tolerant.dts';

const opp = new Opp({ regulators: [{ node: '&vdd', stepUv: 12_500 }], dts, file: 'tolerant.dts' });
opp.probe('cpu0', { supplies: ['cpu'] });
expect(opp.points('cpu0')[1].status).toBe('available');
