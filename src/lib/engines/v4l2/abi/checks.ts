import { grouped } from '../../../text/phrases.ts';
import { closest } from '../../../text/spelling.ts';
import { asFields, asInteger, asList, asString, refuse, UsageError } from '../../arguments.ts';
import { type AnyStruct, narrowed, zeroed } from './bytes.ts';
import { type Ioctl, IOCTLS, IOCTLS_BY_NUMBER } from './ioctls.ts';
import { FRACTION, type Layout, type Scalar } from './layouts.ts';

const RANGES = { u16: [0, 0xffff], u32: [0, 0xffff_ffff], s32: [-(2 ** 31), 2 ** 31 - 1] } as const;

export function asU32(name: string, value: unknown): number {
  return asInteger(name, value, ...RANGES.u32);
}

function asChars(name: string, value: unknown, size?: number): string {
  const text = asString(name, value, size);
  return /[\0\u0100-\uffff]/.test(text)
    ? refuse(name, 'text of one byte a character, with no NUL', value)
    : text;
}

function asScalar(name: string, value: unknown, type: Exclude<Scalar, 'char'>): number | bigint {
  if (type !== 'u64') {
    const [min, max] = RANGES[type];
    // Adding 0 turns -0 into 0.
    return asInteger(name, typeof value === 'bigint' ? narrowed(value) : value, min, max) + 0;
  }
  const whole = Number.isSafeInteger(value) ? BigInt(value as number) : value;
  if (typeof whole === 'bigint' && whole === BigInt.asUintN(64, whole)) return narrowed(whole);
  return refuse(name, 'a whole number of 64 bits', value, 'From 2 ** 53 on, write it as a bigint.');
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** The fraction that someone probably meant, with rates such as 29.97 taken as the NTSC ones. */
function wholeFraction(numerator: number, denominator: number): [number, number] {
  const rate = denominator / numerator;
  const nominal = Math.round(rate);
  if (nominal % 6 === 0 && Math.abs(rate - nominal / 1.001) < 0.005) return [1001, nominal * 1000];
  const [top, bottom] = [numerator, denominator].map((part) => Math.round(part * 1e6));
  const divisor = greatestDivisor(top, bottom) || 1;
  return [top / divisor, bottom / divisor];
}

function refuseDecimals(name: string, given: Partial<Record<string, unknown>>): void {
  const { numerator = 1, denominator = 1 } = given;
  if (typeof numerator !== 'number' || typeof denominator !== 'number') return;
  if (![numerator, denominator].every((part) => part > 0 && part < 2 ** 32)) return;
  const field = ['numerator', 'denominator'].find((part) => !Number.isInteger(given[part] ?? 1));
  if (field === undefined) return;
  const [top, bottom] = wholeFraction(numerator, denominator);
  const advice = `Write ${top}/${bottom}: { numerator: ${top}, denominator: ${bottom} }.`;
  const fits = top > 0 && bottom > 0 && Math.max(top, bottom) < 2 ** 32;
  refuse(`${name}.${field}`, 'a whole number', given[field], fits ? advice : '');
}

/** The whole struct, with zeros for what was left out. `ignored` names fields to let pass. */
export function asStruct(name: string, value: unknown, layout: Layout, ignored: string[] = []): AnyStruct {
  const struct = zeroed(layout);
  const isResult = typeof value === 'object' && value !== null && ignored.some((field) => field in value);
  const known = Object.keys(struct);
  const given = asFields(name, value, isResult ? known.concat(ignored) : known);
  if (layout === FRACTION) refuseDecimals(name, given);
  for (const { name: field, type, length } of layout.fields) {
    const member = given[field];
    if (member === undefined) continue;
    const path = `${name}.${field}`;
    if (typeof type !== 'string') struct[field] = asStruct(path, member, type);
    else if (type === 'char') struct[field] = asChars(path, member, length);
    else if (length === undefined) struct[field] = asScalar(path, member, type);
    else
      Object.assign(
        struct[field],
        asList(path, member, (item, given) => asScalar(item, given, type), length),
      );
  }
  return struct;
}

/** An ioctl's struct. It may be the result of an earlier call, so that a script can read, change and write. */
export function asArgument({ layout }: Ioctl, value: unknown): AnyStruct {
  return asStruct(layout.name, value === undefined ? {} : value, layout, ['errno', 'reason']);
}

export function asIoctl(request: unknown): Ioctl {
  const ioctl = IOCTLS_BY_NUMBER.get(request);
  if (ioctl) return ioctl;
  const likely = typeof request === 'string' && closest(request.replace(/^VIDIOC_/, ''), Object.keys(IOCTLS));
  const advice = likely
    ? `Import VIDIOC_${likely} and pass it without quotes.`
    : 'Any other number needs raw bytes as its argument.';
  return refuse('request', 'one of the VIDIOC_ constants', request, advice);
}

export function asBytes(value: unknown, size: number, owner: string): number[] {
  const bytes = asList('bytes', value, (name, byte) => asInteger(name, byte, 0, 255));
  if (bytes.length === size) return bytes;
  throw new UsageError(`bytes must be ${grouped(size)} long for ${owner}, not ${grouped(bytes.length)}.`);
}
