import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Opp } from '../../src/lib/engines/opp/index.ts';
import { type Arbitraries, pick, type Run, runsOf, some } from './runs.ts';

const FOLDER = 'content/opp/scenarios';
const BOARDS = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.dts'))
  .map((name) => readFileSync(`${FOLDER}/${name}`, 'utf8'))
  .map((dts) => ({ dts, devices: new Opp({ dts }).devices().map(({ name }) => name) }))
  .filter(({ devices }) => devices.length > 0);

const hz = fc.oneof(
  { weight: 5, arbitrary: fc.nat(12).map((step) => step * 100_000_000) },
  { weight: 1, arbitrary: fc.maxSafeNat() },
);
const uv = pick(0, 700_000, 950_000, 1_100_000, 1_325_000, 0xffffffff);
const level = pick(0, 16, 256, 300);
const versions = fc.array(pick(0, 1, 2, 4, 0xffffffff), { minLength: 1, maxLength: 3 });
const propName = pick('speed0', 'speed1', '');
const supplies = pick(['cpu'], ['vdd'], ['absent']);

export const oppRuns: fc.Arbitrary<Run> = fc
  .tuple(pick(...BOARDS), pick('4.4', '6.12'), fc.boolean())
  .chain(([{ dts, devices }, kernel, probes]) => {
    const device = pick(...devices);
    const orNull = fc.option(device, { freq: 12 });
    const { clock, regulator } = new Opp({ dts }).snapshot().views[0];
    const parts = [clock?.name, regulator?.name].filter((name) => name !== undefined);
    const newer: Arbitraries = {
      adjustVoltage: [orNull, hz, fc.record({ uv })],
      setLevel: [orNull, level],
      findLevelCeil: [orNull, level],
      findBwFloor: [orNull, level, fc.nat(2)],
      setClocks: [device, supplies],
    };
    return runsOf(
      { dts, kernel },
      probes ? [['probe', devices[0]]] : [],
      { add: [device, hz, uv], remove: [orNull, hz], setRate: [orNull, hz], disable: [orNull, hz] },
      {
        probe: [device, some({ supportedHw: versions, propName, supplies })],
        ofAddTable: [device],
        ofRemoveTable: [orNull],
        enable: [orNull, hz],
        findFreqExact: [orNull, hz, fc.boolean()],
        findFreqCeil: [orNull, hz],
        findFreqFloor: [orNull, hz],
        getOppTable: [orNull],
        getMaxTransitionLatency: [orNull],
        getSuspendOppFreq: [orNull],
        setSupportedHw: [device, versions],
        setPropName: [device, propName],
        setSupplies: [device, supplies],
        putSupportedHw: [orNull],
        putPropName: [orNull],
        putSupplies: [orNull],
        registerNotifier: [orNull],
        points: [device],
        ...(parts.length > 0 && { fail: [pick(...parts), some({ skip: fc.nat(2), times: fc.nat(3) })] }),
        ...(kernel === '6.12' && newer),
      },
    );
  });
