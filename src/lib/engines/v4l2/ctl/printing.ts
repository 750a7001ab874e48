import { hertz, hexDigits } from '../../../text/phrases.ts';
import type { BusFormat, Fraction, FrequencyBand, Modulator, Output, Tuner } from '../abi/structs.ts';
import { nameOf } from '../names.ts';
import { hertzPerUnit, seconds } from '../units.ts';
import { fixed } from './numbers.ts';
import { FORMAT_WORDS, type FormatKey, TUNER_MODES } from './words.ts';

/** Words for bits, in the order in which they are printed. */
type BitWords = Record<string, number>;

const CAPABILITIES: BitWords = {
  'multi-standard': 0x2,
  'hwseek-bounded': 0x4,
  'hwseek-wrap': 0x8,
  stereo: 0x10,
  lang1: 0x40,
  lang2: 0x20,
  rds: 0x80,
  'rds-block-I/O': 0x100,
  'rds-controls': 0x200,
  'freq-bands': 0x400,
};
const SUBCHANNELS: BitWords = { mono: 0x1, stereo: 0x2, bilingual: 0x8, sap: 0x4, rds: 0x10 };
const MODULATIONS: BitWords = { VSB: 0x2, FM: 0x4, AM: 0x8 };
const OUTPUT_CAPABILITIES: BitWords = { 'DV timings': 0x2, 'SDTV standards': 0x4, 'Native Size': 0x8 };
const TUNER_TYPES = ['', 'radio', 'Analog TV', 'Digital TV', 'SDR', 'RF'];
const OUTPUT_TYPES = ['', 'Modulator', 'Analog', 'Analog VGA Overlay'];

/** Each family of standards, with its first bit and the names of its bits. */
const STANDARDS = [
  ['PAL', 0, 'B B1 G H I D D1 K M N Nc 60'],
  ['NTSC', 12, 'M M-JP 443 M-KR'],
  ['SECAM', 16, 'B D G H K K1 L Lc'],
] as const;

/** What a colour field of 0 stands for, by colorspace. All others give 1. */
const USUAL_TRANSFER: Record<number, number> = { 7: 2, 8: 2, 9: 3, 2: 4, 12: 6 };
const USUAL_ENCODING: Record<number, number> = { 3: 2, 12: 2, 10: 6, 2: 8 };

const wordsFor = (bits: number, words: BitWords): string[] =>
  Object.keys(words).filter((word) => bits & words[word]);
const spaced = (words: string[]): string => words.map((word) => `${word} `).join('');
const capabilities = (bits: number): string =>
  spaced([hertz(hertzPerUnit(bits)), ...wordsFor(bits, CAPABILITIES)]);
const word32 = (value: number): string => `0x${hexDigits(value, 8).toUpperCase()}`;

/** Tab-indented lines, with the colons lined up at `width`. */
function table(width: number, rows: Record<string, string | number>): string {
  return Object.entries(rows)
    .map(([label, value]) => `\t${label.padEnd(width)}: ${value}`)
    .join('\n');
}

export const unitsPerMegahertz = (capability: number): number => 1e6 / hertzPerUnit(capability);

function range(
  { rangelow, rangehigh, capability }: Modulator | Tuner | FrequencyBand,
  decimals: number,
): string {
  return [rangelow, rangehigh]
    .map((end) => `${fixed(end / unitsPerMegahertz(capability), decimals)} MHz`)
    .join(' - ');
}

export function frequency(units: number, capability: number): string {
  return `${units | 0} (${fixed(units / unitsPerMegahertz(capability), 6)} MHz)`;
}

function dialRows(dial: Modulator | Tuner, decimals: number): Record<string, string> {
  return {
    Name: dial.name,
    Type: TUNER_TYPES[dial.type],
    Capabilities: capabilities(dial.capability),
    'Frequency range': range(dial, decimals),
  };
}

export function modulator(found: Modulator): string {
  const rows = {
    ...dialRows(found, 1),
    'Subchannel modulation': spaced(wordsFor(found.txsubchans, SUBCHANNELS)),
  };
  return `Modulator 0:\n${table(21, rows)}`;
}

export function tuner(found: Tuner): string {
  return `Tuner 0:\n${table(21, {
    ...dialRows(found, 3),
    'Signal strength/AFC': `${Math.round(found.signal / 655.35)}%/${found.afc}`,
    'Current audio mode': TUNER_MODES[found.audmode],
    'Available subchannels': spaced(wordsFor(found.rxsubchans, SUBCHANNELS)),
  })}`;
}

export function band(found: FrequencyBand): string {
  return table(15, {
    Index: found.index,
    Modulation: wordsFor(found.modulation, MODULATIONS).join(' ') || 'Unknown',
    Capability: capabilities(found.capability),
    'Frequency Range': range(found, 3),
  });
}

/** One entry for each family that has a bit set, such as `PAL-B/B1/G`. */
export function standardFamilies(std: number): string[] {
  return STANDARDS.flatMap(([family, firstBit, names]) => {
    const set = names.split(' ').filter((_, bit) => (std >>> (firstBit + bit)) & 1);
    return set.length > 0 ? [`${family}-${set.join('/')}`] : [];
  });
}

export function output(found: Output): string {
  return table(12, {
    Output: found.index,
    Name: found.name,
    Type: `${word32(found.type)} (${OUTPUT_TYPES[found.type]})`,
    Audioset: word32(found.audioset),
    Standard: `0x${hexDigits(found.std, 16).toUpperCase()} (${standardFamilies(found.std).join(' ')})`,
    Capabilities: `${word32(found.capabilities)} (${wordsFor(found.capabilities, OUTPUT_CAPABILITIES).join(', ')})`,
  });
}

export const audioOutput = ({ index, name }: Pick<Output, 'index' | 'name'>): string =>
  table(8, { Output: index, Name: name });

export function code(value: number, before: string, after: string = ''): string {
  const name = nameOf('MEDIA_BUS_FMT_', value);
  return `0x${hexDigits(value, 4)}${name ? before + name + after : ''}`;
}

function printed(key: FormatKey, value: number): string {
  const entries = key === 'ycbcr' ? [...FORMAT_WORDS.ycbcr, ...FORMAT_WORDS.hsv] : FORMAT_WORDS[key];
  return (
    entries.find((entry) => entry[1] === value)?.[2] ??
    (value === 0 ? 'Default' : `Unknown (${word32(value)})`)
  );
}

export function format(found: BusFormat): string {
  const { colorspace } = found;
  const orUsual = (key: FormatKey, value: number, usual: number = 1): string =>
    value === 0 ? `Default (maps to ${printed(key, usual)})` : printed(key, value);
  const isLimited = found.code >>> 12 === 2 && colorspace !== 7;
  return table(18, {
    'Width/Height': `${found.width}/${found.height}`,
    'Mediabus Code': code(found.code, ' (', ')'),
    Field: printed('field', found.field),
    Colorspace: printed('colorspace', colorspace),
    'Transfer Function': orUsual('xfer', found.xfer_func, USUAL_TRANSFER[colorspace]),
    'YCbCr/HSV Encoding': orUsual('ycbcr', found.ycbcr_enc, USUAL_ENCODING[colorspace]),
    Quantization: orUsual('quantization', found.quantization, isLimited ? 2 : 1),
  });
}

export function rate({ numerator, denominator }: Fraction): string {
  return `\tFrames per second: ${numerator && denominator ? fixed(denominator / numerator, 3) : 'invalid'} (${denominator}/${numerator})`;
}

export function interval(found: Fraction): string {
  return `\tInterval: ${fixed(seconds(found), 3)}s (${fixed(found.denominator / found.numerator, 3)} fps)`;
}
