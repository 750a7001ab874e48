import { hex } from './phrases.ts';

/** A value that a generated script should write in a particular way, such as `0x40` or a named constant. */
export interface Spelled<Value = unknown> {
  $value: Value;
  $code: string;
  /** Names in `$code` that the script has to import from the engine. */
  $imports: string[];
}

export function spelled<Value>(value: Value, code: string, imports: string[] = []): Spelled<Value> {
  return { $value: value, $code: code, $imports: imports };
}

export function inHex(value: number, digits?: number): Spelled<number> {
  return spelled(value, hex(value, digits));
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isSpelled = (value: unknown): value is Spelled =>
  isObject(value) &&
  typeof (value as Spelled).$code === 'string' &&
  Array.isArray((value as Spelled).$imports);

/** The plain data behind a value that may have spelled parts. */
export function unspelled(value: unknown): unknown {
  if (isSpelled(value)) return value.$value;
  if (Array.isArray(value)) return value.map(unspelled);
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, unspelled(member)]));
}

export function importsOf(value: unknown): string[] {
  if (isSpelled(value)) return value.$imports;
  return isObject(value) ? Object.values(value).flatMap(importsOf) : [];
}

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\\': '\\\\', "'": "\\'" };

/** A string literal on one line. Whatever the text holds, it cannot become code. */
export function quoted(text: string): string {
  const escaped = text.replace(
    /['\\\p{C}\p{Zl}\p{Zp}]/gu,
    (char) => SHORT_ESCAPES[char] ?? `\\u{${char.codePointAt(0)?.toString(16)}}`,
  );
  return `'${escaped}'`;
}

function keyLiteral(key: string): string {
  // Written plainly, `__proto__` would set the prototype.
  if (key === '__proto__') return `[${quoted(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quoted(key);
}

/** Data as a person would write it in a script, on one line. */
export function literal(value: unknown): string {
  if (isSpelled(value)) return value.$code;
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return '[Function]';
  if (Array.isArray(value)) return `[${Array.from(value, literal).join(', ')}]`;
  if (!isObject(value)) return String(value);
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => `${keyLiteral(key)}: ${literal(member)}`);
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

/** A `//` comment that stays a comment, whatever the text holds. */
export function comment(text: string): string {
  return `// ${text.replace(/[\p{C}\p{Zl}\p{Zp}]+/gu, ' ')}`;
}
