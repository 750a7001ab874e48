import { expect, test, vi } from 'vitest';
import { readDts } from '../../../devicetree/read-dts.ts';
import { findNode } from '../../../devicetree/tree.ts';
import { Opp } from '../index.ts';
import { discoverDevices } from './discover.ts';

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
  expect(JSON.stringify(new Opp({ dts: `#include "soc.dtsi"\n${WIRED}` }).assumptions())).toContain(
    'soc.dtsi',
  );
});

test.each([
  ['vmmc-supply = <&a>; vqmmc-supply = <&a>;', undefined],
  ['vbus-supply = <&a>; io-supply = <&a>;', ['io']],
  ['power-domains = <&a>; io-supply = <&a>;', undefined],
])('a supply of a card, a port or a power domain is not offered: %s', (wiring, supplies) => {
  const dts = `/ { a: a { }; host { ${wiring} operating-points-v2 = <&t>; };
    t: t { x { opp-hz = /bits/ 64 <1>; opp-microvolt = <1>; required-opps = <&a>; }; }; };`;
  expect(new Opp({ dts }).devices()[0].likely.supplies).toEqual(supplies);
});

test('a table is not gone through again for each device that uses it', () => {
  const passesWith = (count: number) => {
    const users = Array.from({ length: count }, (_, at) => `d${at} { operating-points-v2 = <&t>; };`);
    const tree = readDts(`/ { ${users.join('')} t: t { x { opp-level = <1>; }; }; };`, { mode: 'tolerant' });
    const passes = vi.spyOn(findNode(tree, '/t')!.children, 'values');
    expect(discoverDevices(tree)).toHaveLength(count);
    return passes.mock.calls.length;
  };
  expect(passesWith(100)).toBe(passesWith(1));
});
