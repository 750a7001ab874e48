/** `1234567` → `1,234,567`, the same in every locale. */
export function grouped(value: number | bigint): string {
  return String(value).replace(/(?<!\.\d*)\B(?=(\d{3})+(?!\d))/g, ',');
}

/** `1 dword`, `2,000 dwords`. */
export function counted(count: number, singular: string, plural: string = `${singular}s`): string {
  return `${grouped(count)} ${count === 1 ? singular : plural}`;
}

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** A value in the largest of `units` that it fills. Each unit is a thousand of the one before. */
export function scaled(value: number, units: readonly string[]): string {
  const power = units.findLastIndex((_, at) => at === 0 || value >= 1000 ** at);
  return `${Number((value / 1000 ** power).toFixed(9))} ${units[power]}`;
}

/** `1200000000` → `1.2 GHz`, with no digit lost. */
export function hertz(hz: number): string {
  return scaled(hz, ['Hz', 'kHz', 'MHz', 'GHz']);
}

/** The low 32 bits in hexadecimal, without a prefix. */
export function hexDigits(value: number, digits: number = 1): string {
  return (value >>> 0).toString(16).padStart(digits, '0');
}

/** The low 32 bits as `0x…`. */
export function hex(value: number, digits: number = 1): string {
  return `0x${hexDigits(value, digits)}`;
}

/** Cuts a user's text to a length that fits in a sentence. */
export function shortened(text: string, length: number = 60): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
