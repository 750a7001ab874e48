import type { Tone } from '../../lib/engines/engine.ts';
import type { Problem } from '../../lib/runtime/timeline.ts';
import { describePlace } from '../../lib/text/errors.ts';
import { counted, shortened } from '../../lib/text/phrases.ts';
import type { Transcript } from '../../node/transcript.ts';
import { MARKS, type Printer, type Span, type Terminal } from '../terminal.ts';
import type { Source } from './source.ts';

const LEVEL_TONES: Record<string, Tone> = { warn: 'warning', warning: 'warning', error: 'error' };

const PROBLEM_LABELS: Record<Problem['kind'], string> = {
  syntax: 'Syntax error',
  error: 'Error',
  expect: 'Failed expect',
  limit: 'Limit',
};

export function hasPassed({ problem, goals }: Transcript): boolean {
  return !problem && goals.every(({ met }) => met);
}

function heading(out: Printer, title: string): void {
  out.line();
  out.line(['strong', title]);
}

/** `label 12` in a column as wide as the highest number needs. */
function column(label: string, number: number | undefined, highest: number): Span {
  return [
    'faint',
    `  ${(number === undefined ? '' : `${label} ${number}`).padEnd(`${label} ${highest}`.length)}  `,
  ];
}

function printSteps(out: Printer, { steps }: Transcript, { scenario }: Source, lineCount: number): void {
  if (steps.length > 0) heading(out, 'Steps');
  for (const { index, line, tone, text, rule, notes = [] } of steps) {
    const number = `${index === scenario.step ? '▸' : ' '} ${String(index + 1).padStart(String(steps.length).length)}`;
    const place = column('line', line, lineCount);
    out.paragraph([number, place, [tone, `${MARKS[tone]} `]], `${text} [${rule}]`);
    const indent = ' '.repeat(number.length + place[1].length + 2);
    for (const note of notes) out.paragraph([indent, ['strong', 'Note: ']], note);
  }
}

function printOutput(out: Printer, { console, log, steps }: Transcript, lineCount: number): void {
  if (console.length > 0) heading(out, 'Console');
  for (const { level, text, line } of console) {
    const label: Span[] = level === 'log' ? [] : [[LEVEL_TONES[level], `${level}: `]];
    out.block([column('line', line, lineCount), ...label], text);
  }
  if (log.length > 0) heading(out, 'Kernel log');
  for (const { level, text, step } of log) {
    out.block([column('step', step + 1, steps.length)], [LEVEL_TONES[level] ?? 'neutral', text]);
  }
}

function printGoals(out: Printer, { goals }: Transcript): void {
  if (goals.length > 0) heading(out, 'Goals');
  for (const { title, met, reason } of goals) {
    const tone = met ? 'good' : 'error';
    out.paragraph(['  ', [tone, `${MARKS[tone]} `]], title);
    if (reason) out.paragraph(['    '], ['faint', reason]);
  }
}

function printProblem(err: Printer, problem: Problem, { scenario, scriptName }: Source): void {
  const { kind, message, file, line, column } = problem;
  const where = line === undefined ? '' : ` at ${describePlace({ file: file ?? scriptName, line, column })}`;
  err.line(['error', `${MARKS.error} ${PROBLEM_LABELS[kind]}`], where);
  err.paragraph(['  '], message);
  const text = file === undefined ? scenario.script : scenario.files.find(({ name }) => name === file)?.text;
  const code = line === undefined ? undefined : text?.split('\n')[line - 1];
  if (code) err.line(['faint', `  ${line} │ `], shortened(code.trim(), 200));
}

export function printTranscript({ out, err }: Terminal, transcript: Transcript, source: Source): void {
  const { steps, goals, problem } = transcript;
  const lineCount = source.scenario.script.split('\n').length;
  out.line(['strong', shortened(source.scenario.title, 200) || 'Untitled']);
  printSteps(out, transcript, source, lineCount);
  printOutput(out, transcript, lineCount);
  printGoals(out, transcript);
  out.line();
  if (problem) return printProblem(err, problem, source);
  const tone = hasPassed(transcript) ? 'good' : 'error';
  const score = `, with ${goals.filter(({ met }) => met).length} of ${counted(goals.length, 'goal')} met`;
  out.line([
    tone,
    `${MARKS[tone]} Ran to the end in ${counted(steps.length, 'step')}${goals.length > 0 ? score : ''}.`,
  ]);
}
