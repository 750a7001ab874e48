/** The checks that can follow `expect(value)`. Each throws if it does not hold. */
export interface Matchers {
  /** The same number, string or other simple value. Use `toEqual` for objects and arrays. */
  toBe(expected: unknown): void;
  /** The same data, at any depth. */
  toEqual(expected: unknown): void;
  /** At least these fields, with these values. */
  toMatchObject(expected: object): void;
  /** An array with an item equal to this, or a string with this in it. */
  toContain(item: unknown): void;
  /** An array or a string of this length. */
  toHaveLength(length: number): void;
  /** A string that matches the pattern or has the text in it. */
  toMatch(pattern: RegExp | string): void;
  /** A number above this. */
  toBeGreaterThan(bound: number | bigint): void;
  /** A number no less than this. */
  toBeGreaterThanOrEqual(bound: number | bigint): void;
  /** A number below this. */
  toBeLessThan(bound: number | bigint): void;
  /** A number no more than this. */
  toBeLessThanOrEqual(bound: number | bigint): void;
  /** A number that is the same to `digits` decimal places, 2 by default. */
  toBeCloseTo(expected: number, digits?: number): void;
  /** `null`. */
  toBeNull(): void;
  /** `undefined`. */
  toBeUndefined(): void;
  /** Anything but `undefined`. */
  toBeDefined(): void;
  /** Something that `if` takes as true. */
  toBeTruthy(): void;
  /** Something that `if` takes as false. */
  toBeFalsy(): void;
  /** A function that throws, with a message that matches `pattern` if one is given. */
  toThrow(pattern?: RegExp | string): void;
}

/** What `expect(value)` returns. */
export interface Expectation extends Matchers {
  /** The opposite of each check. */
  not: Matchers;
}

export type Expect = (actual: unknown, label?: string) => Expectation;

/** How values are compared and shown. In the sandbox the host does both. */
export interface Inspector {
  differences(actual: unknown, expected: unknown, partial: boolean): string[];
  show(value: unknown): string;
}

/** Its source text is run in the sandbox, so it must not refer to anything outside itself. */
export function createExpect({ differences, show }: Inspector): Expect {
  const matches = (text: unknown, pattern: RegExp | string): boolean =>
    typeof text === 'string' && (typeof pattern === 'string' ? text.includes(pattern) : pattern.test(text));
  const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

  const matchers = (actual: unknown, label: string | undefined, wanted: boolean): Matchers => {
    const fail = (message: string): never => {
      throw Object.assign(new Error(label ? `${label}: ${message}` : message), { name: 'ExpectError' });
    };
    const check = (holds: boolean, claim: () => string): void => {
      if (holds !== wanted) fail(`expected ${show(actual)} ${wanted ? '' : 'not '}${claim()}`);
    };
    const compare = (expected: unknown, partial: boolean): void => {
      const found = differences(actual, expected, partial);
      if (wanted && found.length > 0)
        fail(found.length === 1 ? found[0] : `the values differ\n${found.join('\n')}`);
      check(found.length === 0, () => `to ${partial ? 'match' : 'equal'} ${show(expected)}`);
    };
    const number = typeof actual === 'number' || typeof actual === 'bigint' ? actual : NaN;

    return {
      toBe(expected) {
        const same = actual === expected || Object.is(actual, expected);
        const advice = isObject(actual) && isObject(expected) ? ' (toEqual compares contents)' : '';
        if (wanted && !same) fail(`expected ${show(expected)}, got ${show(actual)}${advice}`);
        check(same, () => `to be ${show(expected)}`);
      },
      toEqual: (expected) => compare(expected, false),
      toMatchObject: (expected) => compare(expected, true),
      toContain(item) {
        const isIt = (member: unknown): boolean =>
          isObject(item) ? differences(member, item, false).length === 0 : member === item;
        check(
          Array.isArray(actual) ? actual.some(isIt) : matches(actual, String(item)),
          () => `to contain ${show(item)}`,
        );
      },
      toHaveLength(length) {
        const found = (actual as { length?: number } | undefined)?.length;
        if (wanted && found !== length) fail(`expected a length of ${length}, got ${found}`);
        check(found === length, () => `to have a length of ${length}`);
      },
      toMatch: (pattern) => check(matches(actual, pattern), () => `to match ${pattern}`),
      toBeGreaterThan: (bound) => check(number > bound, () => `to be more than ${bound}`),
      toBeGreaterThanOrEqual: (bound) => check(number >= bound, () => `to be at least ${bound}`),
      toBeLessThan: (bound) => check(number < bound, () => `to be less than ${bound}`),
      toBeLessThanOrEqual: (bound) => check(number <= bound, () => `to be at most ${bound}`),
      toBeCloseTo: (expected, digits = 2) =>
        check(Math.abs(Number(number) - expected) < 10 ** -digits / 2, () => `to be close to ${expected}`),
      toBeNull: () => check(actual === null, () => 'to be null'),
      toBeUndefined: () => check(actual === undefined, () => 'to be undefined'),
      toBeDefined: () => check(actual !== undefined, () => 'to be defined'),
      toBeTruthy: () => check(Boolean(actual), () => 'to be truthy'),
      toBeFalsy: () => check(!actual, () => 'to be falsy'),
      toThrow(pattern = '') {
        if (typeof actual !== 'function') return fail(`toThrow needs a function, not ${show(actual)}`);
        let message: string | undefined;
        try {
          actual();
        } catch (error) {
          message = String((error as Error | undefined)?.message ?? error);
        }
        const outcome = message === undefined ? 'it returned' : `it threw ${show(message)}`;
        check(matches(message, pattern), () => `to throw${pattern && ` ${pattern}`}, but ${outcome}`);
      },
    };
  };

  return (actual, label) => ({ ...matchers(actual, label, true), not: matchers(actual, label, false) });
}
