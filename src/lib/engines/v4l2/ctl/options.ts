import { quoted } from '../../../text/literal.ts';
import { listed, shortened } from '../../../text/phrases.ts';
import { closest } from '../../../text/spelling.ts';
import type { Rule } from '../rules.ts';

/** Ends a run with status 1 and a message on stderr. */
export class Refusal extends Error {
  readonly rule: Rule;
  /** What the step says, where the tool's own message is too terse. */
  readonly why: string;

  constructor(message: string, why?: string) {
    super(message);
    this.rule = why === undefined ? 'CTL-23' : 'CTL-22';
    this.why = why ?? message.split('\n')[0];
  }
}

interface Option {
  short?: string;
  /** How its value is written. One in brackets may be left out. */
  value?: string;
}

const FORMAT = { value: 'pad=,width=,height=,code=,…' };
const PAD = { value: '[pad]' };

/** The options, in the order in which they run. */
export const OPTIONS = {
  help: { short: 'h' },
  device: { short: 'd', value: 'path' },
  'set-ctrl': { short: 'c', value: 'name=value,…' },
  'set-freq': { short: 'f', value: 'MHz' },
  'set-tuner': { short: 't', value: 'mode' },
  'list-freq-bands': {},
  'set-modulator': { value: 'mode' },
  'set-output': { short: 'o', value: 'number' },
  'set-audio-output': { value: 'number' },
  'set-standard': { short: 's', value: 'name' },
  'set-subdev-fmt': FORMAT,
  'try-subdev-fmt': FORMAT,
  'set-subdev-fps': { value: 'pad=,fps=' },
  'get-ctrl': { short: 'C', value: 'name,…' },
  'get-freq': { short: 'F' },
  'get-tuner': { short: 'T' },
  'get-modulator': {},
  'get-output': { short: 'O' },
  'get-audio-output': {},
  'get-standard': { short: 'S' },
  'get-subdev-fmt': PAD,
  'get-subdev-fps': PAD,
  'list-outputs': { short: 'N' },
  'list-audio-outputs': {},
  'list-subdev-mbus-codes': PAD,
  'list-subdev-framesizes': { value: 'pad=,code=' },
  'list-subdev-frameintervals': { value: 'pad=,code=,width=,height=' },
} satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

const optionOf = (name: OptionName): Option => OPTIONS[name];

export const USAGE = [
  'These options are supported, and run in this order:',
  ...OPTION_NAMES.map((name) => {
    const { short, value } = optionOf(name);
    return `  ${short ? `-${short},` : '   '} --${name} ${value ?? ''}`.trimEnd();
  }),
].join('\n');

export const cited = (text: string): string => quoted(shortened(text, 40));

function unsupported(option: string): Refusal {
  const likely = closest(option.replace(/^-+/, ''), OPTION_NAMES);
  const advice = likely ? ` Did you mean --${likely}?` : '';
  return new Refusal(
    `The option ${cited(option)} is unknown, or outside what is simulated here.${advice}\n${USAGE}`,
  );
}

function longOption(typed: string): OptionName {
  const matches = OPTION_NAMES.filter((name) => typed !== '' && name.startsWith(typed));
  const exact = matches.find((name) => name === typed);
  if (exact || matches.length === 1) return exact ?? matches[0];
  if (matches.length === 0) throw unsupported(`--${typed}`);
  throw new Refusal(
    `--${typed} could be ${listed(
      matches.map((name) => `--${name}`),
      'or',
    )}.`,
  );
}

export interface GivenOption {
  name: OptionName;
  value?: string;
  /** How a long option was cut short. */
  shortenedTo?: string;
}

/** The options on a line, in the order typed. It is lazy, so that mistakes are met in that order too. */
export function* readOptions(words: readonly string[]): Generator<GivenOption> {
  let at = 0;
  let stray: string | undefined;

  function valueOf(name: OptionName, attached: string | undefined): string | undefined {
    const { value: form } = optionOf(name);
    if (form === undefined && attached !== undefined) throw new Refusal(`--${name} takes no value.`);
    if (form === undefined || attached !== undefined) return attached;
    if (form === PAD.value) return words[at]?.startsWith('-') ? undefined : words[at++];
    if (at < words.length) return words[at++];
    throw new Refusal(`--${name} needs a value: ${form}.`);
  }

  while (at < words.length) {
    const word = words[at++];
    if (word === '--') {
      stray ??= words[at];
      break;
    } else if (word.startsWith('--')) {
      const [typed, attached] = splitAtEquals(word.slice(2));
      const name = longOption(typed);
      yield { name, value: valueOf(name, attached), shortenedTo: typed === name ? undefined : typed };
    } else if (word.startsWith('-') && word !== '-') {
      for (let letter = 1; letter < word.length; letter++) {
        const name = OPTION_NAMES.find((known) => optionOf(known).short === word[letter]);
        if (!name) throw unsupported(`-${word[letter]}`);
        const takesValue = optionOf(name).value !== undefined;
        yield { name, value: takesValue ? valueOf(name, word.slice(letter + 1) || undefined) : undefined };
        if (takesValue) break;
      }
    } else {
      stray ??= word;
    }
  }
  if (stray !== undefined)
    throw new Refusal(
      `The word ${cited(stray)} belongs to no option. Sub-options are joined by commas, with no spaces.`,
    );
}

export function splitAtEquals(text: string): [key: string, value?: string] {
  const at = text.indexOf('=');
  return at < 0 ? [text] : [text.slice(0, at), text.slice(at + 1)];
}
