import { SCRIPT_NAME } from '../../scenario/scenario.ts';
import type { Place } from '../../text/errors.ts';
import { LIMIT_MESSAGES } from '../limit.ts';
import type { Problem } from '../timeline.ts';

/** An exception as the guest describes it. A script can put anything in these fields. */
export interface Thrown {
  name?: unknown;
  message?: unknown;
  stack?: unknown;
  place?: Place;
}

const FRAME = new RegExp(`[ (]${SCRIPT_NAME.replace('.', '\\.')}:(\\d{1,8})`, 'g');

/** The script's lines in a stack trace, innermost first. */
export function scriptLinesIn(stack: string): number[] {
  return Array.from(stack.slice(0, 10_000).matchAll(FRAME), (match) => Number(match[1]));
}

/** An import fails before any line has run, so its line is found by the name that the message quotes. */
function lineOfImport(message: string, script: string): number | undefined {
  const name = /^(?:Cannot import|Could not find export) '([^']+)'/.exec(message)?.[1];
  const at = name
    ? script.split('\n').findIndex((line) => !line.startsWith('//') && line.includes(name))
    : -1;
  return at < 0 ? undefined : at + 1;
}

const asNumber = (value: unknown): number | undefined =>
  Number.isInteger(value) ? (value as number) : undefined;

export function problemOf(thrown: Thrown, script: string): Problem {
  const message = String(thrown.message);
  const line = scriptLinesIn(String(thrown.stack))[0] ?? lineOfImport(message, script);
  const where = { line, scriptLine: line };
  if (message === 'out of memory' || message === 'string too long' || message === 'invalid string length') {
    return { kind: 'limit', message: LIMIT_MESSAGES.memory, ...where };
  }
  if (/^(stack overflow|Maximum call stack)/.test(message)) {
    return { kind: 'limit', message: LIMIT_MESSAGES.stack, ...where };
  }
  if (typeof thrown.place?.file === 'string') {
    const { file, line: fileLine, column } = thrown.place;
    return {
      kind: 'error',
      message,
      file,
      line: asNumber(fileLine),
      column: asNumber(column),
      scriptLine: line,
    };
  }
  if (thrown.name === 'ExpectError') return { kind: 'expect', message, ...where };
  if (thrown.name === 'SyntaxError') return { kind: 'syntax', message, ...where };
  const isPlain = [undefined, 'Error', 'UsageError', 'InputError'].includes(thrown.name as string);
  return { kind: 'error', message: isPlain ? message : `${thrown.name}: ${message}`, ...where };
}
