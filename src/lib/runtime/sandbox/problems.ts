import { type Scenario, SCRIPT_NAME } from '../../scenario/scenario.ts';
import type { Place } from '../../text/errors.ts';
import { shortened } from '../../text/phrases.ts';
import { LIMIT_MESSAGES } from '../limit.ts';
import type { Problem } from '../timeline.ts';

/** An exception as the guest describes it. */
export interface Thrown {
  name: string;
  message: string;
  stack: string;
  place: Place;
}

const LONGEST_TEXT = 10_000;

/** A script can put anything in what the guest says. */
export function asText(value: unknown, length: number, otherwise: string = ''): string {
  return typeof value === 'string' ? shortened(value, length) : otherwise;
}

const asCount = (value: unknown): number | undefined =>
  Number.isInteger(value) && (value as number) > 0 ? (value as number) : undefined;

export function asThrown(described: unknown): Thrown {
  const { name, message, stack, place } = Object(described);
  const { file, line, column } = Object(place);
  return {
    name: asText(name, 100, 'Error'),
    message: asText(message, LONGEST_TEXT, 'The script threw something unprintable.'),
    stack: asText(stack, LONGEST_TEXT),
    place: { file: asText(file, LONGEST_TEXT), line: asCount(line), column: asCount(column) },
  };
}

export function lineCountOf(text: string): number {
  let count = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

const FRAME = new RegExp(`[ (]${SCRIPT_NAME.replace('.', '\\.')}:(\\d{1,8})`, 'g');

/** The script's lines in a stack trace, innermost first. A forged trace can name only lines that exist. */
export function scriptLinesIn(stack: string, lineCount: number): number[] {
  const lines = Array.from(stack.slice(0, LONGEST_TEXT).matchAll(FRAME), (match) => Number(match[1]));
  return lines.filter((line) => line >= 1 && line <= lineCount);
}

/** An import fails before any line has run, so its line is found by the name that the message quotes. */
function lineOfImport(message: string, script: string): number | undefined {
  const name = /^(?:Cannot import|Could not find export) '([^']+)'/.exec(message)?.[1];
  const at = name
    ? script.split('\n').findIndex((line) => !line.startsWith('//') && line.includes(name))
    : -1;
  return at < 0 ? undefined : at + 1;
}

export function problemOf({ name, message, stack, place }: Thrown, { script, files }: Scenario): Problem {
  const line = scriptLinesIn(stack, lineCountOf(script))[0] ?? lineOfImport(message, script);
  const where = { line, scriptLine: line };
  if (message === 'out of memory' || message === 'string too long' || message === 'invalid string length') {
    return { kind: 'limit', message: LIMIT_MESSAGES.memory, ...where };
  }
  if (/^(stack overflow|Maximum call stack)/.test(message)) {
    return { kind: 'limit', message: LIMIT_MESSAGES.stack, ...where };
  }
  const file = files.find((candidate) => candidate.name === place.file);
  if (file && (place.line ?? 1) <= lineCountOf(file.text))
    return { kind: 'error', message, ...place, scriptLine: line };
  if (name === 'ExpectError') return { kind: 'expect', message, ...where };
  if (name === 'SyntaxError') return { kind: 'syntax', message, ...where };
  const isPlain = ['Error', 'UsageError', 'InputError'].includes(name);
  return { kind: 'error', message: isPlain ? message : `${name}: ${message}`, ...where };
}
