import { LIMITS, mebibytes } from '../text/limits.ts';
import { grouped } from '../text/phrases.ts';

export const LIMIT_MESSAGES = {
  steps: `The run was stopped at the limit of ${grouped(LIMITS.steps)} steps.`,
  calls: `The run was stopped at the limit of ${grouped(LIMITS.calls)} engine calls.`,
  engines: `The run was stopped at the limit of ${grouped(LIMITS.engines)} engines.`,
  arguments: `The run was stopped at the limit of ${mebibytes(LIMITS.argumentBytes)} of arguments to engines.`,
  files: `The run was stopped at the limit of ${mebibytes(LIMITS.fileArgumentBytes)} of files passed to engines.`,
  stepText: `The run was stopped at the limit of ${mebibytes(LIMITS.stepTextBytes)} of text in its steps.`,
  console: `The run was stopped at the limit of ${mebibytes(LIMITS.consoleBytes)} of console output.`,
  memory: `The script ran out of memory at the limit of ${mebibytes(LIMITS.scriptMemoryBytes)}.`,
  stack: 'The script overflowed the stack: its recursion or nesting is deeper than the limit.',
  turns: `The script was stopped at the time limit of ${grouped(LIMITS.scriptTurns)} loop turns. Is there an endless loop?`,
  time: `The script was stopped at the time limit of ${LIMITS.watchdogSeconds} s. Is there an endless loop?`,
  watchdog: `The watchdog stopped the script at the time limit of ${LIMITS.watchdogSeconds} s. Is there an endless loop?`,
  await: 'The script awaits something that never happens, so it could not end within the time limit.',
} as const;

/** Ends a run. A script cannot catch it. */
export class LimitError extends Error {
  readonly limit: keyof typeof LIMIT_MESSAGES;

  constructor(limit: keyof typeof LIMIT_MESSAGES) {
    super(LIMIT_MESSAGES[limit]);
    this.limit = limit;
  }
}

/** The limit behind an exception, if there is one. Deep nesting can overflow the host's own stack. */
export function asLimit(thrown: unknown): LimitError | undefined {
  if (thrown instanceof LimitError) return thrown;
  // Firefox has its own words for it.
  const overflowed =
    thrown instanceof Error && /^(Maximum call stack|too much recursion)/.test(thrown.message);
  return overflowed ? new LimitError('stack') : undefined;
}
