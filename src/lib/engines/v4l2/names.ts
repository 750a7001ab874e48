import { hex } from '../../text/phrases.ts';
import * as CONSTANTS from './constants/index.ts';

/** Second names of values that have a better one. */
const ALIASES = /(SUB|CAP)_LANG2$|MODE_SAP$|_ADC$|CUSTOM_TIMINGS$/;

const families = new Map<string, Map<number, string>>();

/** The constants whose names start with `prefix`, by value. */
function family(prefix: string): Map<number, string> {
  let members = families.get(prefix);
  if (!members) {
    const isMember = (name: string): boolean =>
      name.startsWith(prefix) && !ALIASES.test(name) && !/^(CAP|SUB|MODE)_/.test(name.slice(prefix.length));
    members = new Map(
      Object.entries(CONSTANTS).flatMap(([name, value]) => (isMember(name) ? [[value, name]] : [])),
    );
    families.set(prefix, members);
  }
  return members;
}

export function nameOf(prefix: string, value: number): string | undefined {
  return family(prefix).get(value);
}

/** The names of the bits that are set, and in hexadecimal whatever is left. */
export function flagNames(prefix: string, bits: number): string[] {
  const whole = nameOf(prefix, bits);
  if (whole) return [whole];
  const names: string[] = [];
  let unnamed = 0;
  for (let bit = 1; bit <= bits && bit < 2 ** 32; bit *= 2) {
    if ((bits & bit) === 0) continue;
    const name = nameOf(prefix, bit);
    if (name) names.push(name);
    else unnamed += bit;
  }
  return unnamed ? [...names, hex(unnamed)] : names;
}

function withoutPrefix(prefix: string, bits: number): string {
  return flagNames(prefix, bits).join(' | ').replaceAll(prefix, '') || '0';
}

/** `STEREO | RDS`. */
export const subchannels = (bits: number): string => withoutPrefix('V4L2_TUNER_SUB_', bits);

/** `PAL`, or `PAL_B | NTSC_M`. */
export const standards = (bits: number): string => withoutPrefix('V4L2_STD_', bits);

/** `YUYV8_2X8`, or the number of a code without a name. */
export function codeName(code: number): string {
  return nameOf('MEDIA_BUS_FMT_', code)?.replace('MEDIA_BUS_FMT_', '') ?? hex(code, 4);
}
