import { expect, test } from 'vitest';
import { type Config, type KernelVersion, Opp } from './index.ts';

const node = (mhz: number, uv: number | string, more = '') =>
  `opp-${mhz} { opp-hz = /bits/ 64 <${mhz}000000>; opp-microvolt = <${uv}>; ${more} };`;

const board = (...nodes: string[]) => `/ {
  vdd: regulator { regulator-name = "vdd-cpu"; regulator-min-microvolt = <900000>; regulator-max-microvolt = <1300000>; };
  cpus { cpu@0 { cpu-supply = <&vdd>; operating-points-v2 = <&table>; }; };
  table: opp-table {
    ${nodes.join('\n')}
  };
};`;

function probed(dts: string, config: Config = {}, kernel: KernelVersion = '6.12') {
  const opp = new Opp({ kernel, dts, file: 'board.dts' });
  const [{ name }] = opp.devices();
  opp.probe(name, config);
  return opp.points(name);
}

const fates = (...args: Parameters<typeof probed>) =>
  probed(...args).map(({ status, cause }) => `${status} ${cause?.kind ?? ''}`.trim());

test.each(['4.4', '6.12'] as const)(
  'on %s, an OPP above the regulator is unavailable, with the numbers and the place',
  (kernel) => {
    const [low, high] = probed(
      board(node(1200, 1_200_000), node(1500, 1_320_000)),
      { supplies: ['cpu'] },
      kernel,
    );
    expect(low.status).toBe('available');
    expect(low).not.toHaveProperty('reason');
    expect(high).toMatchObject({
      status: 'unavailable',
      reason: 'It needs 1.32 V and vdd-cpu stops at 1.3 V.',
      rule: 'regulator-check',
      place: { file: 'board.dts', line: 6 },
    });
  },
);

test('a malformed node loses those before and after it, and is named as the culprit', () => {
  const dts = board(node(1, 1), node(2, 1, 'status = "disabled";'), 'bad { opp-hz = <3>; };', node(4, 1));
  expect(fates(dts)).toEqual(['lost hz-size', 'skipped status', 'lost hz-size', 'lost hz-size']);
  expect(probed(dts)[3]).toMatchObject({ culprit: '/opp-table/bad', rule: 'table-lost' });
});

test('each way of missing the chip version has its own cause', () => {
  const dts = board(
    node(1, 1, 'opp-supported-hw = <1>;'),
    node(2, 1, 'opp-supported-hw = <2>, <1>;'),
    node(3, 1),
  );
  expect(fates(dts)).toEqual(['skipped hw-not-set', 'skipped hw-not-set', 'available']);
  expect(fates(dts, { supportedHw: [1] })).toEqual(['available', 'available', 'skipped hw-malformed']);
  expect(probed(dts, { supportedHw: [1] }, '4.4')[1].cause).toEqual({
    kind: 'hw-mismatch',
    masks: [2],
    versions: [1],
    ignored: 1,
  });
});

test('a conflicting v1 pair is skipped on 4.4, and loses the table on 6.12', () => {
  const dts = '/ { cpu { operating-points = <300 1>, <300 2>, <300 1>; }; };';
  expect(fates(dts, {}, '4.4')).toEqual(['available', 'skipped conflict', 'skipped duplicate']);
  expect(fates(dts)).toEqual(['lost conflict', 'lost conflict', 'lost conflict']);
});

test('what rests on an unknown macro or a missing table is unknown, and spoils nothing else', () => {
  expect(fates(board(node(1, 'LOW_UV'), node(2, 1)))).toEqual(['unknown unresolved', 'available']);
  expect(fates('&table { opp-1 { opp-microvolt = <1>; }; };')).toEqual(['unknown unresolved']);
});

test('a point follows its OPP from unread to removed', () => {
  const opp = new Opp({ dts: board(node(300, 1)) });
  const status = () => opp.points('cpu@0')[0].status;
  const seen = [status()];
  opp.ofAddTable('cpu@0');
  seen.push(status());
  opp.disable('cpu@0', 300e6);
  seen.push(status());
  opp.ofRemoveTable('cpu@0');
  expect([...seen, status()]).toEqual(['unread', 'available', 'unavailable', 'removed']);
});
