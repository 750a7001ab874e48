import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Figure } from './figure.ts';
import { clickFrames, seekFrames } from './frames.ts';
import { growthAt10x } from './growth.ts';
import { linkVsEditor, pageJsKb } from './loading.ts';
import { dtsVsDtc, mailboxVsC, readBaseline } from './native.ts';
import { Site } from './site.ts';

const { values: flags, positionals: only } = parseArgs({
  options: { json: { type: 'boolean' }, baseline: { type: 'string' } },
  allowPositionals: true,
});
const cRate = flags.baseline ? readBaseline(resolve(process.env.INIT_CWD ?? '.', flags.baseline)) : null;
const site = new Site();

const TABLE: [key: string, bound: '≤' | '≥', target: number, measure: () => Promise<Figure>][] = [
  ['mailboxVsC', '≥', 0.5, () => mailboxVsC(cRate)],
  ['dtsVsDtc', '≤', 1, dtsVsDtc],
  ['growthAt10x', '≤', 12, growthAt10x],
  ['pageJsKb', '≤', 90, () => pageJsKb(site)],
  ['linkVsEditor', '≤', 0.33, () => linkVsEditor(site)],
  ['clickFrames', '≤', 2, () => clickFrames(site)],
  ['seekFrames', '≤', 3, () => seekFrames(site)],
];

const values: Record<string, number | null> = {};
const baselines: Record<string, object> = {};
try {
  for (const [key, bound, target, measure] of TABLE.filter(
    ([key]) => only.length === 0 || only.includes(key),
  )) {
    const { value, beside, raw } = await measure();
    [values[key], baselines[key]] = [value, raw];
    const verdict =
      value === null ? '' : (bound === '≤' ? value <= target : value >= target) ? 'holds' : 'MISSED';
    const row = `${key.padEnd(13)} ${String(value).padStart(6)}  ${`${bound} ${target}`.padEnd(7)} ${verdict.padEnd(7)} ${beside}`;
    (flags.json ? console.error : console.log)(row);
  }
} finally {
  await site.close();
}
if (flags.json) console.log(JSON.stringify({ ...values, baselines }, null, 2));
