/** A number as C reads it, and whether all of the text was taken at face value. */
export interface Read {
  value: number;
  isPlain: boolean;
}

const LONG_MAX = 2n ** 63n - 1n;

/** As `strtol` with base 0, keeping the low 32 bits, unsigned. */
export function readInteger(text: string): Read {
  const match = /^\s*([+-]?)(0x[\da-f]+|0[0-7]*|\d+)/i.exec(text);
  if (!match) return { value: 0, isPlain: false };
  const [taken, sign, digits] = match;
  const isOctal = /^0\d/.test(digits);
  const size = BigInt(isOctal ? `0o${digits}` : digits);
  const limit = sign === '-' ? LONG_MAX + 1n : LONG_MAX;
  const long = size > limit ? limit : size;
  const value = Number(BigInt.asUintN(32, sign === '-' ? -long : long));
  return { value, isPlain: taken === text && size < 2 ** 32 && (!isOctal || size < 8) };
}

const REAL =
  /^\s*([+-]?)(?:0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?|((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|(inf|nan))/i;

/** As `strtod`. */
export function readReal(text: string): Read {
  const match = REAL.exec(text);
  if (!match) return { value: 0, isPlain: false };
  const [taken, sign, whole, fraction, power = '0', decimal, special] = match;
  let size = Number(decimal);
  if (special) size = /inf/i.test(special) ? Infinity : NaN;
  else if (!decimal) size = parseInt(whole + fraction, 16) * 2 ** (Number(power) - 4 * fraction.length);
  return { value: sign === '-' ? -size : size, isPlain: taken === text };
}

/** A double cast to 32 unsigned bits on x86-64, where what does not fit in 64 comes out as 0. */
export function truncated(value: number): number {
  return Math.abs(value) < 2 ** 63 ? value >>> 0 : 0;
}

/** As `printf("%.*f")`, which rounds an exact tie to the even digit where `toFixed` rounds it up. */
export function fixed(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '-nan' : 'inf';
  const exact = value.toFixed(100);
  const cut = exact.indexOf('.') + 1 + decimals;
  const isTieAfterEven = /^[02468]50*$/.test(exact.slice(cut - 1));
  return isTieAfterEven ? exact.slice(0, cut) : value.toFixed(decimals);
}
