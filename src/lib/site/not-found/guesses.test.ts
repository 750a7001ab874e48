import { expect, test } from 'vitest';
import { guesses, withHashRestored } from './guesses.ts';
import { waysOn } from './ways.ts';

const PAGES = ['/mailbox/', '/mailbox/crc/', '/xfs/', '/xfs/quotas/'].map((path) => ({ title: path, path }));

test.each([
  ['/a/play/%23v1.abc', '/a/play/#v1.abc'],
  ['/a/play/%2523v1.abc', '/a/play/#v1.abc'],
  ['/mailbox/crc/%23crc-check', '/mailbox/crc/#crc-check'],
  ['//elsewhere.test/%23v1.abc', '//elsewhere.test/#v1.abc'],
])('%s becomes %s, on the same origin', (path, meant) => {
  expect(withHashRestored(new URL(`https://site.test${path}`))).toBe(`https://site.test${meant}`);
});

test('an address with no %23 before its fragment is left alone', () => {
  expect(withHashRestored(new URL('https://site.test/nowhere/#a%23b'))).toBeUndefined();
});

test.each([
  ['xfs/qoutas/', '/xfs/quotas/'],
  ['XFS/Quotas.html', '/xfs/quotas/'],
  ['mailbox/crc/).', '/mailbox/crc/'],
  ['docs/crc', '/mailbox/crc/'],
  ['xfs/nothing-like-it/', '/xfs/'],
  ['nothing-like-it/', undefined],
])('the first guess for %s is %s', (path, meant) => {
  expect(guesses(path, '', PAGES)[0]?.path).toBe(meant);
});

test('a scenario’s link at a wrong address is offered to the workbench', () => {
  expect(guesses('paly/', '#v1.abc', PAGES).map(({ path }) => path)).toEqual(['/play/#v1.abc']);
});

test('the address stays text in the page', () => {
  const map = { site: 'kernel-playground', sections: [], pages: PAGES } as const;
  const html = waysOn('https://site.test/', map, new URL('https://site.test/x#v1.&quot;'));
  expect(html).toContain('href="https://site.test/play/#v1.&#38;quot;"');
});
