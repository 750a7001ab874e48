import { expect, test } from 'vitest';
import { storageOver } from '../../../tests/storage.ts';
import { exportProgress, merged, readProgress, readProgressFile, writeProgress } from './progress.ts';
import { Store } from './store.ts';

const attempt = { script: '// mine', files: [{ name: 'fstab', text: '' }] };
const PROGRESS = { solved: true, hints: 2, answer: 'EINVAL', attempt };

function exported() {
  const storage = storageOver(new Map());
  const store = new Store(() => storage, 'progress', readProgress);
  store.set('xfs/one-byte', writeProgress(PROGRESS));
  return exportProgress(store);
}

test.each([
  ['as it was written', (text: string) => Buffer.from(text)],
  ['as UTF-16 with CRLF', (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('exported progress is read back %s', (_, save) => {
  expect(readProgressFile(save(exported()), 'a.json')).toEqual([['xfs/one-byte', PROGRESS]]);
});

test.each([
  ['"exercises"', 'exercises', 'not valid JSON'],
  ['/progress', '/scenario', 'not a file of exported progress'],
  ['xfs/one-byte', '__proto__', 'no exercise'],
  ['true', '"yes"', 'of the wrong kind'],
  ['"script"', '"code"', 'it has no script'],
])('a file with %s changed to %s is refused with its cause', (from, to, cause) => {
  expect(() => readProgressFile(Buffer.from(exported().replace(from, to)), 'a.json')).toThrow(cause);
});

test('importing loses nothing that was reached on either side', () => {
  const here = { solved: false, hints: 3, attempt: { script: '// newer', files: [] } };
  expect(merged(here, PROGRESS)).toEqual({ ...here, solved: true, answer: 'EINVAL' });
  expect(merged(PROGRESS, { solved: false, hints: 0 })).toEqual(PROGRESS);
  expect(merged(undefined, PROGRESS)).toEqual(PROGRESS);
});
