import { quoted } from '../text/literal.ts';
import { grouped, listed, shortened } from '../text/phrases.ts';
import { closest } from '../text/spelling.ts';

/** A call that could never reach the kernel. What the kernel itself refuses is a result, not an error. */
export class UsageError extends Error {
  override readonly name: string = 'UsageError';
}

function shown(value: unknown): string {
  if (typeof value === 'string') return `the string ${quoted(shortened(value, 40))}`;
  if (Array.isArray(value)) return `an array of ${grouped(value.length)}`;
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : shortened(String(value), 40);
}

/** Throws "`name` must be `wanted`, not …". */
export function refuse(name: string, wanted: string, value: unknown, advice: string = ''): never {
  const found = value === undefined ? 'but it is missing' : `not ${shown(value)}`;
  throw new UsageError(`${name} must be ${wanted}, ${found}. ${advice}`.trim());
}

function suggestion(word: unknown, known: readonly unknown[]): string {
  const likely = typeof word === 'string' ? closest(word, known.map(String)) : undefined;
  return likely === undefined || likely === word ? '' : `Did you mean ${quoted(likely)}?`;
}

export function asInteger(name: string, value: unknown, min: number, max: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  return refuse(name, `a whole number from ${grouped(min)} to ${grouped(max)}`, value);
}

export function asBoolean(name: string, value: unknown): boolean {
  return typeof value === 'boolean' ? value : refuse(name, 'true or false', value);
}

export function asString(name: string, value: unknown, maxLength: number = Infinity): string {
  if (typeof value !== 'string') return refuse(name, 'a string', value);
  return value.length <= maxLength ? value : refuse(name, `at most ${grouped(maxLength)} characters`, value);
}

const MOST_CHOICES_LISTED = 24;

export function asOneOf<const Choice>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  const names = choices.map((choice) => (typeof choice === 'string' ? quoted(choice) : String(choice)));
  if (names.length > MOST_CHOICES_LISTED) {
    names.splice(MOST_CHOICES_LISTED, Infinity, `one of ${names.length - MOST_CHOICES_LISTED} more`);
  }
  return refuse(name, listed(names, 'or'), value, suggestion(value, choices));
}

/** An array, or a typed array, with each item checked under the name `name[index]`. */
export function asList<Item>(
  name: string,
  value: unknown,
  asItem: (name: string, item: unknown) => Item,
  maxLength: number = Infinity,
): Item[] {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return refuse(name, 'an array', value);
  const items = value as ArrayLike<unknown>;
  if (items.length > maxLength) return refuse(name, `an array of at most ${grouped(maxLength)}`, value);
  return Array.from(items, (item, index) => asItem(`${name}[${index}]`, item));
}

/** An object with no fields but the `known` ones. Their values are still to be checked. */
export function asFields<const Field extends string>(
  name: string,
  value: unknown,
  known: readonly Field[],
): Partial<Record<Field, unknown>> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    return refuse(name, `an object such as { ${known.join(', ')} }`, value);
  }
  for (const field in value) {
    if (known.includes(field as Field)) continue;
    const advice = suggestion(field, known) || `Its fields are ${listed(known)}.`;
    throw new UsageError(`${name} has no field ${quoted(shortened(field, 40))}. ${advice}`);
  }
  return value;
}
