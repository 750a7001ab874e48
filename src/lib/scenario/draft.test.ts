import { expect, test } from 'vitest';
import { readDraft, writeDraft } from './draft.ts';

const scenario = { title: 'µ', script: '// one\r\n', files: [{ name: 'a.dts', text: '/ { };' }] };

test('a draft keeps the scenario and its time, but not the step', () => {
  const stored = JSON.stringify(writeDraft({ scenario: { ...scenario, step: 3 }, savedAt: 5 }));
  expect(readDraft(JSON.parse(stored))).toEqual({ scenario, savedAt: 5 });
});

test('a draft without a time counts as the oldest', () => {
  expect(readDraft({ version: 1, script: '' }).savedAt).toBe(0);
});

test.each([
  [null, 'no known format version'],
  [{ version: 1 }, 'it has no script'],
  [{ version: 1, script: '', files: [{ name: '../a', text: '' }] }, "cannot be a file's name"],
])('%j is refused with its cause', (data, cause) => {
  expect(() => readDraft(data)).toThrow(cause);
});
