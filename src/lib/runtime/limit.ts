import { LIMITS, mebibytes } from '../text/limits.ts';
import { grouped } from '../text/phrases.ts';

export const LIMIT_MESSAGES = {
  steps: `The run was stopped at the limit of ${grouped(LIMITS.steps)} steps.`,
  calls: `The run was stopped at the limit of ${grouped(LIMITS.calls)} engine calls.`,
  engines: `The run was stopped at the limit of ${grouped(LIMITS.engines)} engines.`,
  arguments: `The run was stopped at the limit of ${mebibytes(LIMITS.argumentBytes)} of arguments to engines.`,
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
