import { expect, test } from 'vitest';
import { hertz } from './phrases.ts';

test('a frequency takes the largest unit and loses no digit', () => {
  expect([0, 999, 1000, 999_999_999, 1_200_000_001, 6e12].map(hertz)).toEqual([
    '0 Hz',
    '999 Hz',
    '1 kHz',
    '999.999999 MHz',
    '1.200000001 GHz',
    '6000 GHz',
  ]);
});

test('half a hertz is kept, and the noise of floating point is not', () => {
  expect([62.5, 95_500_062.5, 1.1 * 100_000].map(hertz)).toEqual(['62.5 Hz', '95.5000625 MHz', '110 kHz']);
});
