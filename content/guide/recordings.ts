// The figures of the page on evidence, counted when the site is built.
import { readdirSync, readFileSync } from 'node:fs';
import type { Evidence } from '../../src/lib/engines/engine.ts';
import { ENGINE_LOADERS, TOPICS } from '../../src/lib/engines/topics.ts';
import { SECTIONS } from '../../src/lib/site/content/catalogue.server.ts';

interface RecordedCase {
  kernel: string;
  steps: unknown[];
}

/** Other JSON files beside the cases hold reference data, which has no steps. */
function casesIn(file: string): RecordedCase[] {
  const text = readFileSync(file, 'utf8').trim();
  const items = file.endsWith('.jsonl')
    ? text.split('\n').map((line) => JSON.parse(line))
    : [JSON.parse(text)].flat();
  return items.filter((item) => Array.isArray(item.steps));
}

export const FIGURES = await Promise.all(
  TOPICS.map(async (topic) => {
    const folder = `tests/recordings/${topic}`;
    const files = readdirSync(folder).filter((name) => /\.jsonl?$/.test(name));
    const cases = files.flatMap((name) => casesIn(`${folder}/${name}`));
    const evidence: Evidence[] = Object.values((await ENGINE_LOADERS[topic]()).RULES);
    const rulesThatAre = (kind: Evidence): number => evidence.filter((each) => each === kind).length;
    return {
      title: SECTIONS.find(({ id }) => id === topic)?.shortTitle ?? topic,
      kernels: [...new Set(cases.map(({ kernel }) => kernel))].sort(),
      cases: cases.length,
      steps: cases.reduce((sum, { steps }) => sum + steps.length, 0),
      recorded: rulesThatAre('recorded'),
      documented: rulesThatAre('documented'),
      modelled: rulesThatAre('modelled'),
    };
  }),
);
