import { grouped, listed } from '../../../text/phrases.ts';
import type { BusFormat } from '../abi/structs.ts';
import { adjusted, type Remark } from '../core/verdict.ts';
import { type Read, readInteger, readReal } from './numbers.ts';
import { cited, type OptionName, readOptions, Refusal, splitAtEquals } from './options.ts';
import { FORMAT_WORDS, type FormatKey, MODULATOR_MODES, standardNamed, TUNER_MODES } from './words.ts';

/** An option's numbers: its sub-options, or its one `value`. */
export type Values = Partial<Record<string, number>>;

/** All that a line asks for. */
export interface Plan {
  path: string;
  options: Partial<Record<OptionName, Values>>;
  controlsToSet: { name: string; value: number }[];
  controlsToGet: string[];
  /** The fields that --set-subdev-fmt and --try-subdev-fmt name, and their pad. */
  format: Partial<Omit<BusFormat, 'reserved'> & { pad: number }>;
}

/** Where the reader reports what it makes of doubtful input. */
export interface Listener {
  remark: Remark;
  warn(line: string): void;
}

const FORMAT_FIELDS = {
  field: 'field',
  colorspace: 'colorspace',
  xfer: 'xfer_func',
  ycbcr: 'ycbcr_enc',
  hsv: 'ycbcr_enc',
  quantization: 'quantization',
} as const;

const SUB_OPTIONS: Partial<Record<OptionName, string[]>> = {
  'set-subdev-fps': ['pad', 'fps'],
  'list-subdev-framesizes': ['pad', 'code'],
  'list-subdev-frameintervals': ['pad', 'code', 'width', 'height'],
};

/** A comma at the very end starts no further item. */
function itemsOf(list: string): string[] {
  const items = list.split(',');
  return items.at(-1) === '' ? items.slice(0, -1) : items;
}

function subOptionsOf(option: OptionName, list: string, keys: string[]): [string, string][] {
  return itemsOf(list).map((item) => {
    const [key, value] = splitAtEquals(item);
    if (!keys.includes(key))
      throw new Refusal(`--${option} has no sub-option ${cited(key)}. It takes ${listed(keys)}.`);
    if (value === undefined) throw new Refusal(`The sub-option ${key} needs a value, as in ${key}=….`);
    return [key, value];
  });
}

function chosen(
  option: OptionName,
  text: string,
  value: number | undefined,
  choices: Iterable<string>,
): number {
  if (value !== undefined && value >= 0) return value;
  throw new Refusal(`--${option} takes ${listed([...choices], 'or')}, not ${cited(text)}.`);
}

class PlanReader {
  readonly plan: Plan = {
    path: '/dev/video0',
    options: {},
    controlsToSet: [],
    controlsToGet: [],
    format: {},
  };
  readonly #listener: Listener;

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  take(option: OptionName, text: string | undefined): void {
    const values = (this.plan.options[option] ??= {});
    const keys = SUB_OPTIONS[option];
    if (text === undefined) return;
    if (keys) {
      for (const [key, value] of subOptionsOf(option, text, keys)) {
        values[key] = key === 'fps' ? this.#real(value) : this.#integer(value);
      }
      return;
    }
    switch (option) {
      case 'device':
        this.plan.path = /^\d.{0,2}$/s.test(text) ? `/dev/video${text}` : text;
        return;
      case 'set-ctrl':
        return this.#controlsToSet(text);
      case 'get-ctrl':
        if (text.includes('='))
          throw new Refusal('--get-ctrl takes only names. To set a control, use --set-ctrl.');
        this.plan.controlsToGet.push(...itemsOf(text));
        return;
      case 'set-subdev-fmt':
      case 'try-subdev-fmt':
        return this.#format(option, text);
      default:
        values.value = this.#value(option, text);
    }
  }

  #value(option: OptionName, text: string): number {
    switch (option) {
      case 'set-freq':
        return this.#real(text);
      case 'set-tuner':
        return chosen(option, text, TUNER_MODES.indexOf(text), TUNER_MODES);
      case 'set-modulator':
        return chosen(option, text, MODULATOR_MODES.get(text), MODULATOR_MODES.keys());
      case 'set-standard':
        if (/^\d/.test(text))
          throw new Refusal(
            'A standard’s number needs VIDIOC_ENUMSTD, which is outside what is simulated here. Give its name, such as pal.',
          );
        return chosen(option, text, standardNamed(text), ['pal', 'ntsc', 'secam', 'a variant such as pal-i']);
      default:
        return this.#integer(text);
    }
  }

  #controlsToSet(list: string): void {
    for (const item of itemsOf(list)) {
      const [name, value] = splitAtEquals(item);
      if (value === undefined)
        throw new Refusal(
          `control '${item}' without '='`,
          `${cited(item)} has no value. Write name=value, with no spaces.`,
        );
      this.plan.controlsToSet.push({ name, value: this.#integer(value) | 0 });
    }
  }

  #format(option: OptionName, list: string): void {
    const { format } = this.plan;
    const numbers = ['pad', 'width', 'height', 'code'];
    if (format.field !== undefined) format.field = 0;
    for (const [key, word] of subOptionsOf(option, list, [...numbers, ...Object.keys(FORMAT_FIELDS)])) {
      if (numbers.includes(key)) {
        format[key as 'pad'] = this.#integer(word);
        continue;
      }
      const entries = FORMAT_WORDS[key as FormatKey];
      const value = entries.find(([typed]) => typed === word)?.[1];
      if (value === undefined) {
        const known = entries.map(([typed]) => typed);
        this.#listener.remark(
          adjusted(
            'CTL-17',
            () =>
              `v4l2-ctl does not know ${cited(word)} for ${key}, and carries on. It knows ${listed(known)}.`,
          ),
        );
        if (key === 'colorspace') this.#listener.warn(`unknown colorspace ${word}`);
        if (key === 'colorspace' && format.colorspace === undefined) continue;
      }
      format[FORMAT_FIELDS[key as FormatKey]] = value ?? 0;
    }
  }

  #integer(text: string): number {
    return this.#noted(
      text,
      readInteger(text),
      'CTL-7',
      'a whole number in decimal, or in hexadecimal after 0x, or in octal after 0',
    );
  }

  #real(text: string): number {
    return this.#noted(text, readReal(text), 'CTL-8', 'a plain number, with a point for decimals');
  }

  #noted(text: string, { value, isPlain }: Read, rule: 'CTL-7' | 'CTL-8', wanted: string): number {
    if (!isPlain)
      this.#listener.remark(
        adjusted(
          rule,
          () => `v4l2-ctl silently reads ${cited(text)} as ${grouped(value)}. It expects ${wanted}.`,
        ),
      );
    return value;
  }
}

/** Reads all of a line's options, as the tool does before it opens the node. */
export function readPlan(words: readonly string[], listener: Listener): Plan {
  const reader = new PlanReader(listener);
  for (const { name, value, shortenedTo } of readOptions(words)) {
    if (shortenedTo) {
      listener.remark(
        adjusted(
          'CTL-2',
          () =>
            `--${shortenedTo} is taken as --${name}. The real tool has more options, and may find it ambiguous.`,
        ),
      );
    }
    reader.take(name, value);
  }
  return reader.plan;
}
