import { expect, it } from 'vitest';
import { TARGETS } from './targets.ts';
import { trial } from './trial.ts';

it.each(TARGETS)('gives a result or a clear error for damaged input: $name', (target) => {
  const trials = Array.from({ length: 100 }, (_, seed) => trial(target, seed));
  expect(trials.flatMap(({ fault }) => fault ?? [])).toEqual([]);
  // Samples that the reader never accepts would try nothing but its first check.
  expect(trials.some(({ outcome }) => outcome === 'read')).toBe(true);
});

it('counts an exception other than a refusal as a fault', () => {
  const { outcome } = trial({ ...TARGETS[0], read: () => JSON.parse('{') }, 1);
  expect(outcome).toBe('fault');
});
