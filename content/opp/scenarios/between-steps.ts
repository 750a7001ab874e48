// A voltage between two steps of the regulator
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './steps.dts';

const opp = new Opp({ regulators: [{ node: '&vdd', stepUv: 12_500 }], dts, file: 'steps.dts' });
opp.probe('cpu0', { supplies: ['cpu'] });
expect(opp.points('cpu0')[1].status).toBe('unavailable');
