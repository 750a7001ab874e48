// The regulator has a vote
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';
import dts from './board.dts';

const opp = new Opp({ dts, file: 'board.dts' });
opp.limitRegulator('vdd-cpu', { maxUv: 1_300_000 });
opp.probe('cpu0', { supplies: ['cpu'] });
expect(opp.points('cpu0')[3].status).toBe('unavailable');
