import { expect, test } from 'vitest';
import { Opp } from '../index.ts';

const names = (dts: string) => new Opp({ dts }).devices().map(({ name }) => name);

test('devices are named after their nodes, or their paths where that is ambiguous', () => {
  const v1 = '{ operating-points = <1 1>; };';
  expect(names(`/ { a { cpu ${v1} }; b { cpu ${v1} }; gpu ${v1} };`)).toEqual(['/a/cpu', '/b/cpu', 'gpu']);
});

test('the owner of a required table comes first, and a cycle ends', () => {
  const dts = (back: string) => `/ {
    cpu { operating-points-v2 = <&a>; }; domain { operating-points-v2 = <&b>; };
    a: a { x: x { opp-level = <1>; required-opps = <&y>; }; };
    b: b { y: y { opp-level = <1>; ${back} }; };
  };`;
  expect(names(dts(''))).toEqual(['domain', 'cpu']);
  expect(names(dts('required-opps = <&x>;'))).toEqual(['domain', 'cpu']);
});

test('a table that no device uses gets a stand-in that can load it', () => {
  const opp = new Opp({ dts: 'table { opp-1 { opp-hz = /bits/ 64 <1>; opp-peak-kBps = <5>; }; };' });
  expect(opp.devices()).toMatchObject([{ name: 'table', node: null, table: '/table' }]);
  expect(opp.ofAddTable('table').errno).toBeNull();
});

const WIRED = `/ {
  a: a { }; b: b { regulator-min-microvolt = <700000>; regulator-max-microvolt = <900000>; };
  cpu { io-supply = <&a>; cpu-supply = <&b>; operating-points = <1 800000>; };
};`;

test('the likeliest supply is offered, and a regulator without limits says that they are assumed', () => {
  const opp = new Opp({ dts: WIRED });
  expect(opp.devices()[0].likely).toEqual({ supplies: ['cpu'] });
  expect(opp.regulator('a')).toMatchObject({ minUv: 500_000, maxUv: 2_000_000, assumed: true });
  expect(opp.regulator('b')).not.toHaveProperty('assumed');
});

test('a list replaces what is found, and the tree fills in its gaps', () => {
  const opp = new Opp({ dts: WIRED, regulators: [{ node: '&b', stepUv: 50_000 }] });
  expect(opp.regulator('b')).toMatchObject({ maxUv: 900_000, stepUv: 50_000 });
  expect(opp.setSupplies('cpu', ['io']).errno).toBe('EPROBE_DEFER');
});

test('other files answer includes, and places name them', () => {
  const opp = new Opp({ dts: '#include "soc.dtsi"\n', files: { 'soc.dtsi': WIRED } });
  expect(opp.points('cpu')[0].place).toMatchObject({ file: 'soc.dtsi', line: 3 });
});

test('what had to be assumed to read the source is told', () => {
  expect(new Opp({ dts: WIRED }).assumptions()).toEqual([]);
  expect(JSON.stringify(new Opp({ dts: `#include "soc.dtsi"\n${WIRED}` }).assumptions())).toContain('soc.dtsi');
});
