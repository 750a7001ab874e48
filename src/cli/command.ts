import { quoted } from '../lib/text/literal.ts';
import { listed, shortened } from '../lib/text/phrases.ts';
import { closest } from '../lib/text/spelling.ts';
import type { Terminal } from './terminal.ts';

/** A command line that makes no sense, whatever the files hold. */
export class CommandLineError extends Error {}

export interface Flag {
  name: string;
  help: string;
  /** What stands for its value in the help. A switch has none. */
  value?: string;
  choices?: readonly string[];
}

export interface Invocation {
  operands: string[];
  /** A switch that is on has the empty string. */
  flags: Map<string, string>;
}

export interface Command {
  flags: readonly Flag[];
  /** Paragraphs and lists for its `--help`. */
  about: readonly (string | string[])[];
  /** Resolves to the exit code. */
  perform(invocation: Invocation, terminal: Terminal): Promise<number>;
}

export const JSON_FLAG: Flag = { name: 'json', help: 'Write only JSON to standard output, errors included.' };

export function unknown(what: string, word: string, known: readonly string[]): CommandLineError {
  const likely = closest(word, known);
  const advice = likely ? `Did you mean ${likely}?` : `The ${what}s are ${listed(known)}.`;
  return new CommandLineError(`There is no ${what} ${quoted(shortened(word))}. ${advice}`);
}

function checkedValue({ name, value: placeholder, choices }: Flag, value: string | undefined): string {
  if (value === undefined) throw new CommandLineError(`--${name} needs a value: --${name} ${placeholder}.`);
  if (!choices || choices.includes(value)) return value;
  throw new CommandLineError(`--${name} must be ${listed(choices, 'or')}, not ${quoted(shortened(value))}.`);
}

export function parseArguments(args: readonly string[], known: readonly Flag[]): Invocation {
  const { operands, flags }: Invocation = { operands: [], flags: new Map() };
  for (let at = 0; at < args.length; at++) {
    if (args[at] === '--') return { operands: operands.concat(args.slice(at + 1)), flags };
    if (!/^-./s.test(args[at])) {
      operands.push(args[at]);
      continue;
    }
    const [word, attached] = args[at].split(/=(.*)/s) as [string, string?];
    const spellings = known.map(({ name }) => `--${name}`);
    const flag = known[spellings.indexOf(word)];
    if (!flag) throw unknown('flag', word, [...spellings, '--help']);
    if (!flag.value && attached !== undefined) throw new CommandLineError(`${word} takes no value.`);
    const next = args[at + 1]?.startsWith('--') ? undefined : args[at + 1];
    flags.set(flag.name, flag.value ? checkedValue(flag, attached ?? next) : '');
    if (flag.value && attached === undefined) at++;
  }
  return { operands, flags };
}
