import { describe, expect, it } from 'vitest';
import { expect as check, goal } from './index.ts';

const fail = () => {
  throw new Error('no such end');
};

describe.each([
  ['toBe', [1], 1, '1', `expected 1, got '1'`],
  ['toEqual', [{ a: [1, 2n] }], { a: [1, 2n] }, { a: [1] }, '.a[1]: expected 2n, got nothing'],
  ['toMatchObject', [{ a: 1 }], { a: 1, b: 2 }, { a: 2, b: 2 }, '.a: expected 1, got 2'],
  ['toContain', [{ id: 1 }], [{ id: 1 }], [{ id: 2 }], 'expected [{ id: 2 }] to contain { id: 1 }'],
  ['toContain', ['ro'], 'ro,sync', 'rw', `expected 'rw' to contain 'ro'`],
  ['toHaveLength', [1], [0], [], 'expected a length of 1, got 0'],
  ['toMatch', [/^r/], 'ro', 'sync', `expected 'sync' to match /^r/`],
  ['toBeGreaterThan', [1], 2n, 1, 'expected 1 to be more than 1'],
  ['toBeGreaterThanOrEqual', [1], 1, '2', `expected '2' to be at least 1`],
  ['toBeLessThan', [1], 0, null, 'expected null to be less than 1'],
  ['toBeLessThanOrEqual', [1], 1, 2, 'expected 2 to be at most 1'],
  ['toBeCloseTo', [0.3], 0.1 + 0.2, 0.31, 'expected 0.31 to be close to 0.3'],
  ['toBeNull', [], null, undefined, 'expected undefined to be null'],
  ['toBeUndefined', [], undefined, null, 'expected null to be undefined'],
  ['toBeDefined', [], null, undefined, 'expected undefined to be defined'],
  ['toBeTruthy', [], [], 0, 'expected 0 to be truthy'],
  ['toBeFalsy', [], '', 1, 'expected 1 to be falsy'],
  ['toThrow', ['such'], fail, () => {}, 'expected [Function] to throw such, but it returned'],
])('%s', (matcher, args, right, wrong, message) => {
  it('passes a right value and says what is off in a wrong one', () => {
    check(right)[matcher](...args);
    expect(() => check(wrong)[matcher](...args)).toThrow(message);
  });

  it('does the opposite after not', () => {
    check(wrong).not[matcher](...args);
    expect(() => check(right).not[matcher](...args)).toThrow(' not ');
  });
});

it('puts the label in front', () => {
  expect(() => check(1, 'dropped').toBe(0)).toThrow('dropped: expected 0, got 1');
});

it('points from toBe to toEqual for objects', () => {
  expect(() => check([]).toBe([])).toThrow('toEqual compares contents');
});

it('lists twelve differences at most', () => {
  expect(() => check(Array(99).fill(0)).toEqual(Array(99).fill(1))).toThrow(/\[11\].*\n… and more$/);
});

it('does not take an inherited member for a field', () => {
  expect(() => check({}).toEqual({ constructor: 1 })).toThrow('.constructor: expected 1, got nothing');
});

it('says where goals are judged', () => {
  expect(() => goal('Open', () => true)).toThrow('kernel-playground run');
});
