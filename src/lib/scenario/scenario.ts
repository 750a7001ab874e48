import { InputError } from '../text/errors.ts';
import { LIMITS, mebibytes } from '../text/limits.ts';

/** A text file that a script can import, as in `import board from './board.dts'`. */
export interface TextFile {
  name: string;
  text: string;
}

/** What a page's example, an exercise, a pasted file and a shared link all are. */
export interface Scenario {
  title: string;
  /** TypeScript. */
  script: string;
  files: TextFile[];
  /** The step to open at, from 0. Without it, the last. */
  step?: number;
}

export const SCRIPT_NAME = 'scenario.ts';

export function utf8Length(text: string): number {
  return new TextEncoder().encode(text).length;
}

export function checkSize({ script, files }: Scenario): void {
  const bytes = files.reduce((sum, { text }) => sum + utf8Length(text), utf8Length(script));
  if (bytes > LIMITS.scenarioBytes) {
    throw new InputError(
      `The scenario and its files are over the limit of ${mebibytes(LIMITS.scenarioBytes)}.`,
    );
  }
}
