import type { Step, Tone } from '../../engines/engine.ts';
import type { CommandResult, V4l2Detail } from '../../engines/v4l2/index.ts';
import { capitalised, counted, grouped, shortened } from '../../text/phrases.ts';
import type { Finding, Report, Section } from '../importer.ts';
import type { Command } from './commands.ts';

/** A command, with what it printed and the steps that it made. The last step is its exit. */
export interface Run extends Command, CommandResult {
  steps: Step<V4l2Detail>[];
}

const VERDICTS: Record<Tone, string> = {
  neutral: 'answered',
  good: 'done',
  warning: 'surprising',
  error: 'refused',
};

/** An ioctl's step without the name that it opens with. */
export function reasonOf({ text, detail }: Step<V4l2Detail>): string {
  return detail?.kind === 'ioctl' ? capitalised(text.slice(text.indexOf(': ') + 2)) : text;
}

function findingOf(step: Step<V4l2Detail>): Finding {
  const { detail, tone, rule } = step;
  const common = { tone, rule, reason: reasonOf(step) };
  if (detail?.kind === 'ioctl')
    return { subject: detail.name, verdict: detail.errno ?? VERDICTS[tone], ...common };
  if (detail) return { subject: 'v4l2-ctl', verdict: 'refused', ...common };
  return { subject: rule.startsWith('CTL') ? 'v4l2-ctl' : 'V4L2 core', verdict: 'note', ...common };
}

function toneOf({ exit, steps }: Run): Tone {
  if (exit !== 0) return 'error';
  return steps.some(({ tone }) => tone === 'warning' || tone === 'error') ? 'warning' : 'good';
}

function sectionOf(run: Run): Section {
  const { text, place, stdout, stderr, exit, steps } = run;
  const isRefused = exit === 1;
  return {
    title: shortened(text, 200),
    verdict: `status ${exit}`,
    tone: toneOf(run),
    summary: isRefused ? undefined : steps.at(-1)?.text,
    place,
    findings: (isRefused ? steps : steps.slice(0, -1)).map(findingOf),
    outputs: Object.entries({ stdout, stderr }).flatMap(([label, printed]) =>
      printed ? [{ label, text: printed }] : [],
    ),
  };
}

function headlineOf(runs: Run[], culprit: Run | undefined): string {
  if (!culprit)
    return runs.length === 1 ? 'The command works.' : `All ${grouped(runs.length)} commands work.`;
  const cause =
    culprit.steps.find(({ tone }) => tone === 'error') ??
    culprit.steps.find(({ tone }) => tone === 'warning');
  const which =
    runs.length === 1
      ? 'The command'
      : `Of ${counted(runs.length, 'command')}, the one on line ${culprit.place.line}`;
  return `${which} ${culprit.exit === 0 ? 'succeeds, with a surprise' : 'fails'}. ${cause?.text}`;
}

export function reportOn(runs: Run[], notes: string[]): Report {
  const culprit =
    runs.find((run) => toneOf(run) === 'error') ?? runs.find((run) => toneOf(run) === 'warning');
  return {
    headline: headlineOf(runs, culprit),
    tone: culprit ? toneOf(culprit) : 'good',
    notes,
    sections: runs.map(sectionOf),
  };
}
