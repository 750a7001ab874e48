import { describe, expect, it } from 'vitest';
import { runScenario } from '../../../../tests/devicetree/run-scenario.ts';
import { explain } from '../explain.ts';
import { pastedFile } from '../input.ts';
import { importer } from './index.ts';

const TOO_HIGH = `/ {
	vdd: regulator { regulator-name = "vdd-cpu"; regulator-min-microvolt = <900000>; regulator-max-microvolt = <1300000>; };
	cpus { cpu@0 { cpu-supply = <&vdd>; operating-points-v2 = <&table>; }; };
	table: opp-table {
		compatible = "operating-points-v2";
		opp-1200000000 { opp-hz = /bits/ 64 <1200000000>; opp-microvolt = <1200000>; };
		opp-1500000000 { opp-hz = /bits/ 64 <1500000000>; opp-microvolt = <1320000>; };
	};
};
`;

const opp = (mhz, rest = 'opp-microvolt = <1000000>;') =>
  `opp-${mhz}000000 { opp-hz = /bits/ 64 <${mhz}000000>; ${rest} };`;
const board = (...opps) => TOO_HIGH.replace(/\t\topp-12.*\n.*/, opps.join('\n'));
const pasted = (text, settings?) => explain([pastedFile(text, 'board.dts')], settings);
const dropped = (files) => explain(Object.entries(files).map(([name, text]) => pastedFile(text, name)));
const oppsOf = ({ json }) => json.tables.flatMap(({ opps }) => opps);
const fatesOf = (explanation) => oppsOf(explanation).map(({ status }) => status);
const fates = async (text, settings?) => fatesOf(await pasted(text, settings));

describe('a voltage above the regulator', () => {
  it.each(['6.12', '4.4'])('makes 1.5 GHz unavailable on %s', async (kernel) => {
    const { json, report } = await pasted(TOO_HIGH, { kernel });
    expect(json).toMatchObject({ kind: 'device-tree', tables: [{ node: '/opp-table', devices: ['cpu@0'] }] });
    expect(json.tables[0].opps[0]).toEqual({
      name: 'opp-1200000000',
      hz: 1.2e9,
      status: 'available',
      file: 'board.dts',
      line: 6,
    });
    expect(json.tables[0].opps[1]).toMatchObject({
      hz: 1.5e9,
      status: 'unavailable',
      reason: 'It needs 1.32 V and vdd-cpu stops at 1.3 V.',
      line: 7,
      fix: { code: '&vdd {\n\tregulator-max-microvolt = <1320000>;\n};' },
    });
    expect(report.headline).toContain('1.5 GHz is unavailable because it needs 1.32 V');
    expect(report.sections[0].outputs[0].text).toContain('OPP not supported by regulators (1500000000)');
  });

  it('does not matter if the driver keeps its regulator', async () => {
    expect(await fates(TOO_HIGH, { regulator: 'no' })).toEqual(['available', 'available']);
  });

  it("does not matter if the supply is a card's, not the device's own", async () => {
    expect(await fates(TOO_HIGH.replace('cpu-supply', 'vmmc-supply'))).toEqual(['available', 'available']);
  });

  it('is judged for the device that is worst off', async () => {
    const second =
      '/ { low: ldo { regulator-min-microvolt = <1>; regulator-max-microvolt = <2>; }; gpu { vdd-supply = <&low>; operating-points-v2 = <&table>; }; };';
    expect(await fates(TOO_HIGH + second)).toEqual(['unavailable', 'unavailable']);
  });
});

describe('a fix', () => {
  it.each([
    ['a high voltage', TOO_HIGH, {}, ['available', 'unavailable']],
    ['a low voltage', board(opp(1, 'opp-microvolt = <800000>;')), {}, ['unavailable']],
    [
      'a status',
      board(opp(1), opp(2, 'opp-microvolt = <1000000>; status = "disabled";')),
      {},
      ['available', 'skipped'],
    ],
    [
      'missing /bits/',
      TOO_HIGH.replaceAll('/bits/ 64', '').replace('1320000', '1300000'),
      {},
      ['lost', 'lost'],
    ],
    [
      'a missing frequency',
      board(opp(1), 'opp-2000000 { opp-microvolt = <1000000>; };'),
      {},
      ['lost', 'lost'],
    ],
    [
      'a conflict',
      board(opp(1), 'x { opp-hz = /bits/ 64 <1000000>; opp-microvolt = <900000>; };'),
      {},
      ['lost', 'lost'],
    ],
    ['two cells', board(opp(1), opp(2, 'opp-microvolt = <1000000 1100000>;')), {}, ['lost', 'lost']],
    ['a bandwidth', board(opp(1, 'opp-microvolt = <1000000>; opp-peak-kBps = <5>;')), {}, ['lost']],
    [
      'another chip',
      board(opp(1, 'opp-microvolt = <1000000>; opp-supported-hw = <1>;')),
      { 'supported-hw': '2' },
      ['skipped'],
    ],
    ['no mask', board(opp(1)), { 'supported-hw': '0x2' }, ['skipped']],
    [
      'v1 pairs in conflict',
      '/ { cpu { operating-points = <1 5 1 6 2 7>; }; };',
      {},
      ['lost', 'lost', 'lost'],
    ],
  ])(
    'for %s makes every OPP that it keeps available when it is added to the file',
    async (_, text, settings, before) => {
      const explanation = await pasted(text, settings);
      const { fix } = oppsOf(explanation).find((one) => one.fix);
      expect(fatesOf(explanation)).toEqual(before);
      expect(fix.text).toMatch(/With this change (it is available|the table loads)/);
      const kept = oppsOf(await pasted(text + fix.code, settings)).filter(
        ({ reason }) => !reason?.includes('/delete-node/'),
      );
      expect(new Set(kept.map(({ status }) => status))).toEqual(new Set(['available']));
    },
  );

  it('says when a second fault waits behind the first', async () => {
    const [, { fix }] = oppsOf(
      await pasted(board(opp(1), opp(2, 'opp-microvolt = <1400000>; status = "disabled";'))),
    );
    expect(fix.text).toContain('That alone leaves it unavailable: it needs 1.4 V');
  });
});

describe('what the tree cannot tell', () => {
  const BINS = board(
    opp(1, 'opp-microvolt = <1000000>; opp-supported-hw = <0x3>;'),
    opp(2, 'opp-microvolt = <1400000>; opp-supported-hw = <0x6>;'),
  );
  const NAMES = board(opp(1, 'opp-microvolt-slow = <1400000>; opp-microvolt-fast = <1000000>;'), opp(2));

  it.each(['6.12', '4.4'])('leaves OPPs unknown on %s until the chip version is given', async (kernel) => {
    const explanation = await pasted(BINS, { kernel });
    const [, fast] = oppsOf(explanation);
    expect(fatesOf(explanation)).toEqual(['unknown', 'unknown']);
    expect(fast.reason).toMatch(/0x2 or 0x4 selects it\. With 0x2 it would be unavailable/);
    expect(fast.selectedBy).toEqual({ supportedHw: [2] });
    expect(explanation.controls.map(({ name }) => name)).toEqual(['kernel', 'supported-hw', 'regulator']);
    expect(await fates(BINS, { kernel, 'supported-hw': '0x1' })).toEqual(['available', 'skipped']);
  });

  it('can be told that the driver gives no version', async () => {
    expect(await fates(BINS, { 'supported-hw': 'none' })).toEqual(['skipped', 'skipped']);
    expect(await fates(BINS, { 'supported-hw': 'none', kernel: '4.4' })).toEqual([
      'available',
      'unavailable',
    ]);
  });

  it('gives a version only to the tables that it fits', async () => {
    const others = `/ { a { ${opp(1, 'opp-supported-hw = <1 2>;')} }; b { ${opp(1)} }; };`;
    expect(await fates(BINS + others, { 'supported-hw': '1, 0x2' })).toEqual([
      'unknown',
      'unknown',
      'available',
      'available',
    ]);
  });

  it('leaves OPPs unknown until the name is given', async () => {
    expect(oppsOf(await pasted(NAMES))[0]).toMatchObject({
      status: 'unknown',
      selectedBy: { propNames: ['slow', 'fast'] },
    });
    expect(await fates(NAMES, { 'prop-name': 'fast' })).toEqual(['available', 'available']);
    expect(await fates(NAMES, { 'prop-name': 'slow' })).toEqual(['unavailable', 'available']);
    expect(await fates(NAMES, { 'prop-name': 'other' })).toEqual(['lost', 'lost']);
  });

  it('reports a fault that no version and no name would avoid', async () => {
    expect(await fates(BINS.replace('/bits/ 64', ''))).toEqual(['lost', 'lost']);
    const named = opp(1, 'opp-microvolt = <1000000>; opp-microvolt-fast = <900000>;');
    expect(await fates(board(named, opp(2, 'opp-microvolt = <1 2>;')))).toEqual(['lost', 'lost']);
  });

  it('refuses a version that is no number', async () => {
    await expect(pasted(BINS, { 'supported-hw': 'fast' })).rejects.toThrow('must be 32-bit numbers');
  });
});

describe('a fragment', () => {
  it.each([
    ['a lone table', `opp-table { ${opp(1)} ${opp(2)} };`, ['available', 'available']],
    ['lone OPP nodes', `${opp(1)}\n${opp(2)}`, ['available', 'available']],
    ['a lone property', 'operating-points = <1000 900000>;', ['available']],
    ['an override by label', `&table { ${opp(1)} opp-2 { opp-microvolt = <1>; }; };`, ['unknown', 'unknown']],
    [
      'an override by path',
      '#include "soc.dtsi"\n/ { opp-table { opp-2 { opp-microvolt = <1>; }; }; };',
      ['unknown'],
    ],
    ['an override of one OPP', '&fast { opp-microvolt = <1>; };', ['unknown']],
    ['an override of a mask', '&table { opp-1 { opp-supported-hw = <1>; }; };', ['unknown']],
    [
      'an unknown macro',
      board(opp(1), opp(2, 'opp-microvolt = <HIGH>;'), 'OPP(3)'),
      ['available', 'unknown', 'unknown'],
    ],
    ['a regulator defined elsewhere', TOO_HIGH.replace('vdd:', ''), ['unknown', 'unknown']],
    [
      'a table whose device has the interconnects',
      `#include "soc.dtsi"\n${board(opp(1, 'opp-peak-kBps = <1>;'))}`,
      ['unknown'],
    ],
    [
      'a table whose device has the supplies',
      `t { ${opp(1, 'opp-microvolt = <1 1 1>, <2 2 2>;')} };`,
      ['unknown'],
    ],
    ['only the voltages of a table', '/ { t { opp-1 { opp-microvolt = <1>; }; }; };', ['unknown']],
    ['a deleted OPP', `${TOO_HIGH}&table { /delete-node/ opp-1500000000; };`, ['available', 'skipped']],
    [
      'pairs beside a v2 table',
      `${board(opp(1))}&{/cpus/cpu@0} { operating-points = <1 2>; };`,
      ['available', 'skipped'],
    ],
  ])('with %s lists every OPP', async (_, text, expected) => {
    expect(await fates(text)).toEqual(expected);
  });

  it('gives each v1 pair its own line', async () => {
    const opps = oppsOf(
      await pasted('/ { cpu {\noperating-points = <\n/* kHz uV */\n996000 1250000\n396000 950000>; }; };'),
    );
    expect(opps.map(({ line }) => line)).toEqual([4, 5]);
  });

  it('points out a label that is nearly another', async () => {
    const { report } = await pasted(TOO_HIGH.replace('<&table>', '<&tabel>'));
    expect(report.notes.join()).toContain('is &tabel a slip for &table?');
  });
});

describe('several files', () => {
  const RAISE = '&vdd { regulator-max-microvolt = <MAX>; };';
  const FILES = {
    'soc.dtsi': TOO_HIGH,
    'v.h': '#define MAX 1400000',
    'a.dts': `#include <x/v.h>\n#include "soc.dtsi"\n${RAISE}`,
  };

  it('resolve their includes, in the explanation, the scenario and its trimmed form', async () => {
    const explanation = await dropped({ ...FILES, 'soc.dtsi': `${TOO_HIGH}/* ${'comment '.repeat(200)} */` });
    const trimmed = importer.trim(explanation.scenario);
    expect(oppsOf(explanation)[1]).toMatchObject({ status: 'available', file: 'soc.dtsi', line: 7 });
    expect(trimmed.files.map(({ name }) => name)).toEqual(['a.dts']);
    for (const scenario of [explanation.scenario, trimmed]) {
      expect(runScenario(scenario).statuses).toEqual({ '/opp-table': ['available', 'available'] });
    }
  });

  it('are joined if they are fragments of one tree', async () => {
    const explanation = await dropped({ 'more.dtsi': RAISE, 'soc.dtsi': TOO_HIGH, 'v.h': FILES['v.h'] });
    expect(fatesOf(explanation)).toEqual(['available', 'available']);
  });

  it('are judged apart if they are whole boards', async () => {
    const explanation = await dropped({
      'a.dts': `/dts-v1/;${TOO_HIGH}`,
      'b.dts': `/dts-v1/;${board(opp(1))}`,
    });
    expect(fatesOf(explanation)).toEqual(['available', 'unavailable', 'available']);
    expect(runScenario(explanation.scenario).last).toBe('cpu@0');
  });
});

it('ends its scenario with the table that most needs attention', async () => {
  const { scenario } = await pasted(`${TOO_HIGH}/ { gpu { operating-points = <1 2>; }; };`);
  expect(runScenario(scenario)).toEqual({
    statuses: { '/opp-table': ['available', 'unavailable'], '/gpu': ['available'] },
    last: 'cpu@0',
  });
});

describe('bad input', () => {
  it.each([
    [{ 'a.dts': TOO_HIGH.replace('<1200000>;', '<1200000>') }, "a.dts:6:78: expected ';'"],
    [
      { 'a.dts': '/dts-v1/;\n#include "soc.dtsi"\n/ { };' },
      /a.dts: this device tree has no OPPs.*may be in soc.dtsi/,
    ],
    [{ 'a.dtsi': '#include "b.dtsi"', 'b.dtsi': '#include "a.dtsi"' }, 'cycle: a.dtsi → b.dtsi → a.dtsi'],
    [{ 'a.dtb': '\0\0\0\0\0\0\0\0' }, 'a.dtb: this is not a DTB'],
  ])('%# gets a message that names the cause', async (files, message) => {
    await expect(dropped(files)).rejects.toThrow(message);
  });

  it('is not a file as Windows saves it: that gives the same result', async () => {
    const bytes = Buffer.from(`\ufeff${TOO_HIGH.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect((await explain([{ name: 'board.dts', bytes }])).json).toEqual((await pasted(TOO_HIGH)).json);
  });
});

it('explains a tree whose fix would delete the device itself', async () => {
  const table = `t: table { compatible = "operating-points-v2"; ${opp(300)} cpu0 { operating-points-v2 = <&t>; }; };`;
  expect(await fates(`/ { ${table} };`)).toContain('lost');
});
