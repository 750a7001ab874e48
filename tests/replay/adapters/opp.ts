import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { readDtb } from '../../../src/lib/devicetree/read-dtb.ts';
import { writeDts } from '../../../src/lib/devicetree/write-dts.ts';
import { type KernelVersion, Opp, type OppDetail, type Step } from '../../../src/lib/engines/opp/index.ts';
import type { Adapter, RecordedCase } from '../adapter.ts';
import { type Args, OPS, ret } from './opp/ops.ts';

type Part = { name: string; node: string };
type Setup = {
  dts?: string;
  dtb?: string;
  devices?: Part[];
  clocks?: (Part & Record<'hz' | 'step_hz', number>)[];
  regulators?: (Part & Record<'min_uv' | 'max_uv' | 'step_uv' | 'uv' | 'ramp_uv_per_us', number>)[];
  interconnects?: Part[];
};
export type Case = RecordedCase<Setup, { op: string; args?: Args; expect: { modelled?: true } }>;

export function engineFor({ kernel, setup }: Case, folder: string): Opp {
  const { dts, dtb, devices = [], clocks = [], regulators = [], interconnects = [] } = setup;
  return new Opp({
    kernel: kernel as KernelVersion,
    dts: dtb === undefined ? dts : writeDts(readDtb(readFileSync(resolve(folder, dtb)), dtb)),
    devices: devices.map(({ name, node }) => ({ name, node })),
    clocks: clocks.map(({ name, node, hz, step_hz }) => ({ name, node, hz, stepHz: step_hz })),
    regulators: regulators.map(({ name, node, uv, min_uv, max_uv, step_uv, ramp_uv_per_us }) => ({
      ...{ name, node, uv },
      ...{ minUv: min_uv, maxUv: max_uv, stepUv: step_uv, rampUvPerUs: ramp_uv_per_us },
    })),
    interconnects: interconnects.map(({ node }) => ({ node })),
  });
}

/** The recording's `calls`, `events`, `log` and `undefined`, from the steps. */
function withActivity(result: object | void, steps: Step<OppDetail>[]) {
  const calls = [];
  const events = [];
  const log = [];
  for (const { detail, log: lines = [] } of steps) {
    if (detail?.kind === 'undefined') return { undefined: detail.behaviour };
    if (detail?.kind === 'write') calls.push([detail.target, detail.what, detail.value, ret(detail).ret]);
    if (detail?.kind === 'event') events.push([detail.device, detail.event, detail.hz]);
    for (const { level, text } of lines) {
      const backtrace = /^WARNING: at (\w+)$/.exec(text);
      log.push(backtrace ? ['WARN', backtrace[1]] : [level === 'error' ? 'err' : 'warn', text]);
    }
  }
  const lists = Object.entries({ calls, events, log }).filter(([, list]) => list.length > 0);
  return { ...(result ?? {}), ...Object.fromEntries(lists) };
}

export const adapter: Adapter<Case> = {
  recognises: ({ setup }) => 'dts' in setup || 'dtb' in setup,

  *replay(recorded, folder) {
    const opp = engineFor(recorded, folder);
    const steps: Step<OppDetail>[] = [];
    opp.observe((step) => steps.push(step));
    for (const { op, args, expect } of recorded.steps) {
      if (!Object.hasOwn(OPS, op)) throw new Error(`there is no op called ${op}`);
      const expected = { ...expect };
      delete expected.modelled;
      const result = OPS[op](opp, args as Args);
      yield { label: op, expected, actual: withActivity(result, steps.splice(0)) };
    }
  },
};
