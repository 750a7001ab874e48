import { expect, it } from 'vitest';
import { createTransfer } from './transfer.ts';

const FILE = 'x'.repeat(1000);
const { encode, decode } = createTransfer([FILE]);

it.each([
  ['plain data', { a: [1, 'two', null, true, { b: -2.5 }] }],
  ['a bigint', [2n ** 64n - 1n]],
  ['numbers that JSON lacks', [NaN, Infinity, -Infinity]],
  ['a gap in the arguments', [undefined, 1]],
  ['control characters', ['\0\u0001\ud800']],
])('carries %s', (_, value) => {
  expect(decode(encode(value))).toEqual(value);
});

it.each([
  ['a typed array', Uint32Array.of(1, 2), [1, 2]],
  ['a map', new Map([[1, 2n]]), { Map: [[1, 2n]] }],
  ['a set', new Set([1]), { Set: [1] }],
  ['an error', new TypeError('no'), 'TypeError: no'],
  ['a function', () => 1, expect.any(Function)],
])('turns %s into something that can be shown', (_, value, arrived) => {
  expect(decode(encode([value]))).toEqual([arrived]);
});

it('sends a scenario’s file by its number, and tells of its arrival', () => {
  const arrived = [];
  const text = encode({ dts: FILE });
  expect(text.length).toBeLessThan(40);
  expect(createTransfer([FILE], (file) => arrived.push(file)).decode(text)).toEqual({ dts: FILE });
  expect(arrived).toEqual([FILE]);
});

it('leaves prototypes alone', () => {
  const value = decode('{"__proto__":{"polluted":{"\\u0001":["bigint","1"]}}}');
  expect([value.polluted, {}.polluted]).toEqual([undefined, undefined]);
});
