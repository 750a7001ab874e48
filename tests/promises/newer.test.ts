import { expect, test } from 'vitest';
import { readDraft } from '../../src/lib/scenario/draft.ts';
import { readScenarioFile } from '../../src/lib/scenario/file.ts';
import { FORMAT_VERSION } from '../../src/lib/scenario/format.ts';
import { decodeLink } from '../../src/lib/scenario/link.ts';
import { readProgress, readProgressFile } from '../../src/lib/scenario/progress.ts';
import { Store } from '../../src/lib/scenario/store.ts';
import { DraftKeeper } from '../../src/lib/workbench/drafts/draft-keeper.ts';
import { storageOver } from '../storage.ts';

const version = FORMAT_VERSION + 1;
const MESSAGE = `format version ${version}, from a newer Kernel Playground`;
const RECORD = JSON.stringify({ version, shape: 'not yet known' });

const fileOf = (kind: string) =>
  Buffer.from(JSON.stringify({ format: `kernel-playground/${kind}`, version }));

test.each([
  ['link', () => decodeLink(`https://example.org/play/#v${version}.anything`)],
  ['scenario file', () => readScenarioFile(fileOf('scenario'), 'a.scenario.json')],
  ['progress file', () => readProgressFile(fileOf('progress'), 'progress.json')],
])('a %s of a newer version is refused as that, and not as damaged', (what, open) => {
  expect(open).toThrow(`This ${what} is in ${MESSAGE}`);
});

test.each([
  ['draft', readDraft],
  ['progress', readProgress],
])('a stored %s of a newer version says so, and is not overwritten', (kind, read) => {
  const items = new Map([[`kernel-playground:${kind}:a`, RECORD]]);
  const store = new Store<unknown>(() => storageOver(items), kind, read);
  expect(store.get('a')).toEqual({ raw: RECORD, unreadable: expect.stringContaining(MESSAGE) });
  expect(store.set('a', { version: FORMAT_VERSION })).toContain('left as it is');
  expect([...items.values()]).toEqual([RECORD]);
});

test('a tab whose draft is of a newer version works on in a new one', () => {
  const items = new Map([['kernel-playground:draft:a', RECORD]]);
  const tab = new Map([['kernel-playground:tab:draft', '{"id":"a"}']]);
  const keeper = new DraftKeeper(
    () => storageOver(items),
    () => storageOver(tab),
  );
  expect(keeper.resume()).toBeUndefined();
  expect(keeper.save({ title: 'New', script: '', files: [] })).toBeUndefined();
  expect(keeper.list()).toMatchObject([{ value: { scenario: { title: 'New' } } }, { id: 'a', raw: RECORD }]);
});
