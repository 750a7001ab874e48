import { describe, expect, test } from 'vitest';
import { UsageError } from '../arguments.ts';
import { Opp } from './index.ts';

const dts = `/ {
  clk: clk { #clock-cells = <0>; };
  vdd: vdd { regulator-min-microvolt = <800000>; regulator-max-microvolt = <1400000>; };
  cpu0 { clocks = <&clk>; cpu-supply = <&vdd>; operating-points-v2 = <&table>; };
  cpu1 { clocks = <&clk>; cpu-supply = <&vdd>; operating-points-v2 = <&table>; };
  table: table {
    opp-shared;
    a { opp-hz = /bits/ 64 <300>; opp-microvolt = <900000>; opp-supported-hw = <3>; opp-suspend; };
    b { opp-hz = /bits/ 64 <600>; opp-microvolt = <1100000>; opp-supported-hw = <2>; };
  };
};`;

describe.each(['4.4', '6.12'] as const)('on Linux %s', (kernel) => {
  test('probing again starts from a fresh table, and brings the sharers back', () => {
    const opp = new Opp({ kernel, dts });
    for (const cpu of ['cpu0', 'cpu1']) {
      expect(opp.probe(cpu, { supportedHw: [1], supplies: ['cpu'] })).toEqual({ errno: null });
    }
    opp.setRate('cpu0', 300);
    expect(opp.getOppCount('cpu1').count).toBe(1);
    expect(opp.probe('cpu0', { supportedHw: [2], supplies: ['cpu'] })).toEqual({ errno: null });
    expect(opp.getOppTable('cpu1')).toMatchObject({ devices: ['cpu0', 'cpu1'], opps: { length: 2 } });
  });

  test('probing again gives back the settings of a load that found nothing', () => {
    const opp = new Opp({ kernel, dts });
    opp.probe('cpu0', { supportedHw: [4] });
    opp.probe('cpu0', { supportedHw: [2] });
    expect(opp.getOppCount('cpu0').count).toBe(2);
  });

  test('probing leaves dynamic OPPs alone, so a supply then comes too late', () => {
    const opp = new Opp({ kernel, dts });
    opp.add('cpu0', 100, 900_000);
    expect(opp.probe('cpu0', { supplies: ['cpu'] }).errno).toBe('EBUSY');
    expect(opp.getOppCount('cpu0').count).toBe(1);
  });

  test('with no arguments there is a CPU whose rate and voltage can be set', () => {
    const opp = new Opp({ kernel });
    opp.setSupplies('cpu0', ['vdd']);
    opp.add('cpu0', 300e6, 950_000);
    opp.add('cpu0', 600e6, 1_100_000);
    expect(opp.setRate('cpu0', 600e6)).toEqual({ errno: null });
    expect([opp.clock('clk').hz, opp.regulator('vdd').uv]).toEqual([600e6, 1_100_000]);
  });

  test('results and snapshots are copies', () => {
    const opp = new Opp({ kernel, dts });
    const supportedHw = [1];
    opp.probe('cpu0', { supportedHw });
    const before = JSON.stringify(opp.snapshot());
    supportedHw[0] = 9;
    opp.getOppTable('cpu0').opps[0].supplies[0].uv = 1;
    opp.snapshot().views[0].table!.config.supportedHw!.push(5);
    Object.assign(opp.points('cpu0')[1].cause!, { kind: 'unread' });
    expect(JSON.stringify(opp.snapshot())).toBe(before);
  });
});

test.each<[string, () => unknown]>([
  ["Did you mean 'cpu0'?", () => new Opp().ofAddTable('cpu9')],
  ['device must be', () => new Opp().ofAddTable('__proto__')],
  ['hz must be a whole number', () => new Opp().setRate('cpu0', '1 GHz' as never)],
  ['versions must be an array of at least one', () => new Opp().setSupportedHw('cpu0', [])],
  ["Did you mean 'supplies'?", () => new Opp().probe('cpu0', { suplies: [] } as never)],
  ['Linux 4.4 has no search by level', () => new Opp({ kernel: '4.4' }).findLevelCeil('cpu0', 1)],
  ['Linux 4.4 has no tables with several', () => new Opp({ kernel: '4.4' }).setSupplies('cpu0', ['a', 'b'])],
  ['clocks[0].node must be the path', () => new Opp({ clocks: [{ node: '/nowhere' }] })],
  ['There is no device on this board', () => new Opp({ dts: '/ { };' }).ofAddTable('cpu0')],
])('misuse is refused with "%s"', (message, misuse) => {
  expect(misuse).toThrow(UsageError);
  expect(misuse).toThrow(message);
});
