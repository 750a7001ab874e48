import { expect, test } from 'vitest';
import { bandwidth, keyText, voltRange } from './units.ts';

test('a range of one voltage is written as that voltage', () => {
  expect([voltRange(950_000, 950_000), voltRange(950_000, 1_325_000)]).toEqual([
    '0.95 V',
    '0.95 V to 1.325 V',
  ]);
});

test('an OPP without a frequency goes by its bandwidth or its level', () => {
  expect(keyText({ hz: 0, peakKBps: [1_600_000], level: 3 })).toBe(bandwidth(1_600_000));
  expect(keyText({ hz: 0, level: 3 })).toBe('level 3');
  expect(keyText({ hz: 0, level: 0 })).toBe('level 0');
});
