import { expect, test } from 'vitest';
import { compare } from './compare.ts';

test('a rename is a removal and an addition', () => {
  expect(compare(new Set(['route /a/', 'route /b/']), new Set(['route /a/', 'route /c/']))).toEqual({
    removed: ['route /b/'],
    added: ['route /c/'],
  });
});

test('exporting a type takes nothing away, unless it loses a field', () => {
  const promised = new Set(['type xfs Xfs.umount().errno: null', 'type xfs Xfs.umount().log[]: string']);
  const present = new Set(['type xfs Xfs.umount(): UmountResult', 'type xfs UmountResult.errno: null']);
  expect(compare(promised, present).removed).toEqual(['type xfs Xfs.umount().log[]: string']);
});
