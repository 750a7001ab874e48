const SIZE_SHIFTS: Readonly<Record<string, number>> = { k: 10, m: 20, g: 30 };

/** A number as Linux 4.4 reads it: decimal, with an optional sign, within 32 signed bits. */
export function readDecimal(text: string): number | undefined {
  if (!/^[+-]?\d+$/.test(text)) return undefined;
  const value = Number(text);
  return value === (value | 0) ? value | 0 : undefined;
}

/** Matches an integer as C writes it: hexadecimal after 0x, octal after 0, or else decimal. */
export const C_INTEGER = '0[xX][\\da-fA-F]+|0[0-7]*|[1-9]\\d*';

/** Puts such an integer in the form that `Number` and `BigInt` read. */
export const withRadix = (digits: string): string => digits.replace(/^0(?=\d)/, '0o');

const UNSIGNED = new RegExp(`^\\+?(${C_INTEGER})$`);

/** A number as Linux 6.12 reads it: 32 unsigned bits in any of C's bases, then taken as signed. */
export function readUnsigned(text: string): number | undefined {
  const digits = UNSIGNED.exec(text)?.[1];
  const value = digits === undefined ? Infinity : Number(withRadix(digits));
  return value < 2 ** 32 ? value | 0 : undefined;
}

/** A size as it was meant, and as the kernel holds it once it has wrapped to 32 bits. */
export function readSize(text: string): { meant: number; held: number } | undefined {
  const shift = SIZE_SHIFTS[text.slice(-1).toLowerCase()] ?? 0;
  const value = readDecimal(shift > 0 ? text.slice(0, -1) : text);
  return value === undefined ? undefined : { meant: value * 2 ** shift, held: value << shift };
}

export const lowestSetBit = (value: number): number => 31 - Math.clz32(value & -value);
