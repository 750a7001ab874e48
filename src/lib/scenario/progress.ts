import { decodeText } from '../text/decode.ts';
import { InputError } from '../text/errors.ts';
import { checkVersion, FORMAT_VERSION, fromData } from './format.ts';
import type { Scenario } from './scenario.ts';
import type { Store } from './store.ts';

/** How far a reader has come in one exercise. */
export interface Progress {
  solved: boolean;
  /** How many hints are open. */
  hints: number;
  /** The choice in a prediction. */
  answer?: string;
  attempt?: Pick<Scenario, 'script' | 'files'>;
}

const FORMAT_NAME = 'kernel-playground/progress';
const EXERCISE_ID = /^[\w-]{1,40}\/[\w.-]{1,100}$/;

export function writeProgress(progress: Progress): object {
  return { version: FORMAT_VERSION, ...progress };
}

export function readProgress(data: unknown): Progress {
  const { version, solved, hints, answer, attempt } = Object(data);
  checkVersion(version, 'progress');
  if (
    typeof solved !== 'boolean' ||
    !Number.isInteger(hints) ||
    !['string', 'undefined'].includes(typeof answer)
  ) {
    throw new InputError('This progress is damaged: a field is missing or of the wrong kind.');
  }
  if (attempt === undefined) return { solved, hints, answer };
  const { script, files } = fromData(attempt, 'progress');
  return { solved, hints, answer, attempt: { script, files } };
}

export function exportProgress(store: Store<Progress>): string {
  const entries = store.ids().flatMap((id) => {
    const { value } = store.get(id);
    return value ? [[id, value]] : [];
  });
  return `${JSON.stringify({ format: FORMAT_NAME, version: FORMAT_VERSION, exercises: Object.fromEntries(entries) }, null, 2)}\n`;
}

/** Reads a whole exported file, or throws an `InputError`. */
export function readProgressFile(bytes: Uint8Array, name: string): [id: string, Progress][] {
  const { text } = decodeText(bytes, name);
  let data;
  try {
    data = Object(JSON.parse(text));
  } catch (error) {
    throw new InputError(`this is not valid JSON: ${(error as Error).message}.`, { file: name });
  }
  if (data.format !== FORMAT_NAME)
    throw new InputError('this is not a file of exported progress.', { file: name });
  checkVersion(data.version, 'progress file');
  return Object.entries(Object(data.exercises)).map(([id, entry]) => {
    if (!EXERCISE_ID.test(id))
      throw new InputError('it names something that is no exercise.', { file: name });
    return [id, readProgress({ ...Object(entry), version: data.version })];
  });
}

/** Importing loses nothing: what is solved stays solved, and an attempt made here is kept. */
export function merged(here: Progress | undefined, imported: Progress): Progress {
  if (!here) return imported;
  return {
    solved: here.solved || imported.solved,
    hints: Math.max(here.hints, imported.hints),
    answer: here.answer ?? imported.answer,
    attempt: here.attempt ?? imported.attempt,
  };
}
