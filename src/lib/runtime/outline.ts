import { literal } from '../text/literal.ts';
import { shortened } from '../text/phrases.ts';
import type { LineSummary, Outline, TimelineStep } from './timeline.ts';
import type { Entry } from './track.ts';

const BRIEF_LENGTH = 44;
const BRIEF_FIELDS = 2;
const MOST_MARKS = 200;

function shallow(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? '[]' : `[… ${value.length}]`;
  if (typeof value === 'object' && value !== null) return '{…}';
  return literal(typeof value === 'string' ? shortened(value, BRIEF_LENGTH) : value);
}

/** A result in a few words, to stand beside its line. It never looks deep, since every call pays for it. */
export function briefly(result: unknown): string | undefined {
  if (result === undefined) return undefined;
  if (typeof result !== 'object' || result === null || Array.isArray(result)) return shallow(result);
  const shown: string[] = [];
  for (const key in result) {
    const value = (result as Record<string, unknown>)[key];
    if (value === undefined) continue;
    const field = `${key}: ${shallow(value)}`;
    const isFull = shown.length === BRIEF_FIELDS || (shown.length > 0 && field.length > BRIEF_LENGTH / 2);
    shown.push(isFull ? '…' : field);
    if (isFull) break;
  }
  return shown.length === 0 ? '{}' : `{ ${shortened(shown.join(', '), BRIEF_LENGTH)} }`;
}

export function outlineOf(entries: readonly Entry[], steps: readonly TimelineStep[]): Outline {
  const lines = new Map<number, LineSummary>();
  for (const { call, result } of entries) {
    if (call.line !== undefined) lines.set(call.line, { line: call.line, result });
  }

  const log: Outline['log'] = [];
  const marks = new Map<number, Outline['marks'][number]>();
  for (const { index, line, tone, notes, log: logged = [] } of steps) {
    const summary = line === undefined ? undefined : lines.get(line);
    if (summary) (summary.steps ??= [index, index])[1] = index;
    for (const logLine of logged) log.push({ ...logLine, step: index });
    const slot = Math.floor((index * MOST_MARKS) / steps.length);
    if (notes) marks.set(slot, { step: index, kind: 'note' });
    else if (tone !== 'neutral' && !marks.has(slot)) marks.set(slot, { step: index, kind: tone });
  }
  return { stepCount: steps.length, lines: [...lines.values()], log, marks: [...marks.values()] };
}
