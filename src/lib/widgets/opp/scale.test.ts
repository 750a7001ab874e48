import { expect, test } from 'vitest';
import { Scale } from './scale.ts';

test('ticks are round numbers within the range', () => {
  expect(new Scale([300, 1000], 0.1).ticks(5)).toEqual([400, 600, 800, 1000]);
});

test('a value outside the range stops at the edge', () => {
  const scale = new Scale([100, 200], 0);
  expect([50, 150, 900].map((value) => scale.place(value, 10, 20))).toEqual([10, 15, 20]);
});

test('one value lies in the middle, and none or zero still gives a range', () => {
  expect(new Scale([600], 0.1).place(600, 0, 100)).toBe(50);
  expect(new Scale([], 0.1).place(0, 0, 100)).toBe(0);
});
