import { expect, it } from 'vitest';
import { explain } from '../../src/lib/importers/explain.ts';
import { importer } from '../../src/lib/importers/opp/index.ts';
import { runInNode } from '../../src/node/sandbox.ts';
import { describeShared } from '../shared.ts';
import { runScenario } from './run-scenario.ts';

const WRITTEN = {
  'am33xx.dtsi': 10,
  'exynos5800.dtsi': 32,
  'imx6dl.dtsi': 6,
  'rk3399-op1.dtsi': 26,
  'sdm660.dtsi': 2,
  'sun50i-h6-cpu-opp.dtsi': 10,
};

describeShared('boards/sources', 'kernel sources, each pasted alone', ({ bytes }) => {
  it('give a scenario that runs in the sandbox, whole or trimmed, when they are dropped together', async () => {
    const { scenario } = await explain(Object.keys(WRITTEN).map((name) => ({ name, bytes: bytes(name) })));
    for (const version of [scenario, importer.trim(scenario)]) {
      expect((await runInNode(version)).outcome.problem).toBeUndefined();
    }
  });

  it.each(Object.entries(WRITTEN))('%s lists its %i OPPs, and blames none', async (name, count) => {
    const { json } = await explain([{ name, bytes: bytes(name) }]);
    const opps = json.tables.flatMap((table) => table.opps);
    expect(opps).toHaveLength(count);
    expect(opps.filter(({ status }) => status === 'lost' || status === 'unavailable')).toEqual([]);
  });
});

describeShared('boards', 'explanations of real boards', ({ names, bytes, text }) => {
  const cases = text('boards.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  it.each(cases.filter(({ name }) => name.endsWith('/bare')))(
    '$name has as many available OPPs as the kernel, with a driver that gives nothing',
    async ({ setup, steps }) => {
      const settings = { 'supported-hw': 'none', 'prop-name': 'none', regulator: 'no' };
      const { json } = await explain([{ name: setup.dtb, bytes: bytes(setup.dtb) }], settings);
      const recorded = steps.filter(({ op }) => op === 'table');
      const counts = (opps, isAvailable) => (opps ?? []).filter(isAvailable).length;
      const hasSeveralClocks = (device) =>
        cases.some(
          (other) =>
            other.setup.dtb === setup.dtb &&
            other.steps.some(({ op, args }) => op === 'set_clocks' && args.dev === device),
        );
      for (const { args, expect: kernel } of recorded) {
        const { node } = setup.devices.find(({ name }) => name === args.dev);
        const table = json.tables.find(({ devices }) => devices.includes(node) || devices.includes(args.dev));
        // Explain hands over the clocks of a table that has several, as its driver must.
        if (hasSeveralClocks(args.dev)) continue;
        expect(
          counts(table.opps, ({ status }) => status === 'available'),
          node,
        ).toBe(counts(kernel.opps, ({ available }) => available));
      }
    },
  );

  it.each(names('.dtb'))('%s gets a scenario with the same fates, whole or trimmed', async (name) => {
    const { json, scenario } = await explain([{ name, bytes: bytes(name) }]);
    const whole = runScenario(scenario);
    for (const { node, opps } of json.tables.filter((table) => table.node in whole.statuses)) {
      const told = opps.map(({ status }, at) => (status === 'unknown' ? whole.statuses[node][at] : status));
      expect(told, node).toEqual(whole.statuses[node]);
    }
    expect(runScenario(importer.trim(scenario))).toEqual(whole);
  });
});
