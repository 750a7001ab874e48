import { literal } from './literal.ts';
import { shortened } from './phrases.ts';

const isContainer = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

const own = (owner: Record<string, unknown>, key: string): unknown =>
  Object.hasOwn(owner, key) ? owner[key] : undefined;

const brief = (value: unknown): string => shortened(literal(value), 300);

/**
 * Every place where `actual` is not `expected`, as lines such as `.pf.tail: expected 5, got 4`.
 * With `partial`, an object may have more fields than the expected one.
 */
export function* differences(
  actual: unknown,
  expected: unknown,
  partial: boolean = false,
  path: string = '',
): Generator<string> {
  if (!isContainer(actual) || !isContainer(expected) || Array.isArray(actual) !== Array.isArray(expected)) {
    if (actual === expected || Object.is(actual, expected)) return;
    const describe = (value: unknown): string => (value === undefined && path ? 'nothing' : brief(value));
    yield `${path && `${path}: `}expected ${describe(expected)}, got ${describe(actual)}`;
    return;
  }
  const isList = Array.isArray(expected);
  const keys = new Set([...Object.keys(expected), ...(partial && !isList ? [] : Object.keys(actual))]);
  for (const key of keys) {
    yield* differences(
      own(actual, key),
      own(expected, key),
      partial,
      isList ? `${path}[${key}]` : `${path}.${key}`,
    );
  }
}

export function firstDifference(actual: unknown, expected: unknown): string | undefined {
  const [first] = differences(actual, expected);
  return first;
}
