import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { TOPICS } from '../../src/lib/engines/topics.ts';
import { readCases, replayCase } from './replay.ts';

/** Reference data beside the cases. */
const NOT_CASES = ['abi.json', 'compliance.json'];

const files = TOPICS.flatMap((topic) =>
  readdirSync(`tests/recordings/${topic}`)
    .filter((name) => /\.jsonl?$/.test(name) && !NOT_CASES.includes(name))
    .map((name) => `tests/recordings/${topic}/${name}`),
);

describe.each(files)('%s', (file) => {
  const cases = readCases(file);

  test.each(cases.map((recorded) => [recorded.name, recorded] as const))('%s', (_, recorded) => {
    expect(replayCase(recorded, file)).toBeUndefined();
  });

  test('a case with a spoiled step fails', () => {
    const spoiled = structuredClone(cases[0]);
    const step = spoiled.steps.at(-1)!;
    if ('expect' in step) step.expect = { ...(step.expect as object), surplus: 1 };
    else step.status = 99;
    expect(replayCase(spoiled, file)).toMatch(`step ${spoiled.steps.length} `);
  });
});
