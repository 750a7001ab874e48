import { expect, test } from 'vitest';
import { surfaceChanges } from './surface/index.ts';

const { removed, added } = await surfaceChanges();

test('all that was promised is still there', () => {
  expect(removed, 'Programs rely on these. Bring them back, beside any new name').toEqual([]);
});

test('all that is public is on record', () => {
  expect(added, 'These are new. To promise them for good, run `npm run promise`').toEqual([]);
});
