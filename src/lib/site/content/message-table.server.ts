// Builds a page's table of kernel messages by running a case for each.
import { type Engine, KERNELS, type KernelVersion } from '../../engines/engine.ts';

/** A method's name, then its arguments. */
export type CallOf<Machine> = {
  [Name in keyof Machine]-?: Machine[Name] extends (...args: infer Args) => unknown ? [Name, ...Args] : never;
}[keyof Machine];

export interface Heard {
  text: string;
  kernel: KernelVersion;
  rule: string;
  /** Its step in the script, from 1. */
  step: number;
}

export interface Trial {
  title: string;
  meaning: string;
  script: string;
  heard: Heard[];
  /** The rule to link to, where another says more than that of the step. */
  rule?: string;
}

export interface Row extends Omit<Trial, 'heard' | 'rule'> {
  lines: { text: string; kernels: string }[];
  rule: { title: string; path: string };
  at: number;
}

export const variableFor = (kernel: KernelVersion): string => `linux${kernel.replace('.', '')}`;

/** What is logged by a script that makes all its engines, and then makes the calls on each in turn. */
export function listen(engines: [KernelVersion, Engine][], calls: [string, ...unknown[]][]): Heard[] {
  const heard: Heard[] = [];
  let step = engines.length;
  for (const [kernel, engine] of engines) {
    engine.observe(({ rule, log = [] }) => {
      step++;
      heard.push(...log.map(({ text }) => ({ text, kernel, rule, step })));
    });
    for (const [method, ...args] of calls) Reflect.apply(Reflect.get(engine, method), engine, args);
  }
  return heard;
}

const PAGES = import.meta.glob<string>('/content/*/*.md', {
  eager: true,
  query: '?raw',
  import: 'default',
});

// The pages' source is read because `rulesOf` renders every page, and so cannot be called from one.
function ruleIn(topic: string, id: string): Row['rule'] {
  for (const [file, source] of Object.entries(PAGES)) {
    const title = new RegExp(`<Rule id="${id}" title="([^"]+)"`).exec(source)?.[1];
    const page = file.replace(/^\/content|(\/index)?\.md$/g, '');
    if (title && page.startsWith(`/${topic}`)) return { title, path: `${page}/#${id}` };
  }
  throw new Error(`No page of ${topic} states the rule ${id}.`);
}

const NUMBER_OR_OPTION = /\b(0x)?\d+\b|'\w+'$|\[\w+\]|\w+(?= mount option is)/g;

const shapeOf = ({ text }: Heard): string => text.replace(NUMBER_OR_OPTION, '*');

/** Each message is listed once, with the first case that prints it, and with every kernel that does in any. */
export function tabulate(topic: string, groups: [string, Trial[]][]): { heading: string; rows: Row[] }[] {
  const all = groups.flatMap(([, trials]) => trials.flatMap(({ heard }) => heard));
  const alike = (line: Heard): Heard[] => all.filter((other) => shapeOf(other) === shapeOf(line));
  const rowOf = ({ heard, ...trial }: Trial): Row => {
    const fresh = heard.filter((line) => alike(line)[0] === line);
    if (fresh.length === 0) throw new Error(`The case "${trial.title}" prints no message of its own.`);
    const { rule, step } = heard.findLast((line) => shapeOf(line) === shapeOf(fresh[0])) ?? fresh[0];
    const lines = fresh.map((line) => ({
      text: line.text,
      kernels: KERNELS.filter((kernel) => alike(line).some((other) => other.kernel === kernel)).join(', '),
    }));
    return { ...trial, lines, rule: ruleIn(topic, trial.rule ?? rule), at: step };
  };
  return groups.map(([heading, trials]) => ({ heading, rows: trials.map(rowOf) }));
}
