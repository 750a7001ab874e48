import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { decodeText } from '../../src/lib/text/decode.ts';
import { firstDifference } from '../../src/lib/text/difference.ts';
import { InputError } from '../../src/lib/text/errors.ts';
import type { Adapter, RecordedCase } from './adapter.ts';

const adapters: Adapter[] = await Promise.all(
  readdirSync(new URL('adapters', import.meta.url))
    .filter((name) => name.endsWith('.ts'))
    .map(async (name) => (await import(`./adapters/${name.slice(0, -3)}.ts`)).adapter),
);

function parsed(text: string, file: string, line?: number) {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`this is not JSON (${(error as Error).message}).`, { file, line });
  }
}

/** Reads a JSON array of cases, or one case a line. */
export function readCases(file: string): RecordedCase[] {
  const { text } = decodeText(readFileSync(file), file);
  const cases = text.trimStart().startsWith('[')
    ? parsed(text, file)
    : text.split('\n').flatMap((line, at) => (line.trim() ? [parsed(line, file, at + 1)] : []));
  if (cases.length === 0) throw new InputError('it holds no cases.', { file });
  return cases;
}

/** The first thing in which the engine differs from the case, or undefined if it passes. */
export function replayCase(recorded: RecordedCase, file: string): string | undefined {
  if (!recorded?.setup || !Array.isArray(recorded.steps) || recorded.steps.length === 0) {
    return 'it has no setup or no steps';
  }
  const adapter = adapters.find((candidate) => candidate.recognises(recorded));
  if (!adapter) return 'no engine knows this kind of case';

  let done = 0;
  try {
    for (const { label, expected, actual } of adapter.replay(recorded as never, dirname(file))) {
      done++;
      // A recording is JSON, where a key without a value does not exist.
      const difference = firstDifference(JSON.parse(JSON.stringify(actual)), expected);
      if (difference) return `step ${done} (${label}): ${difference}`;
    }
  } catch (error) {
    return `step ${done + 1} threw ${error}`;
  }
  return done === recorded.steps.length ? undefined : `only ${done} of ${recorded.steps.length} steps ran`;
}
