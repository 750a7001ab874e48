import { expect, test } from 'vitest';
import { completed, suggestionsAt } from './completion.ts';

const names = (options: string, caret = options.length) =>
  suggestionsAt(options, caret).map(({ text }) => text);

test('the word at the caret is completed, wherever it stands', () => {
  expect(names('ro,logb,grpid', 7)).toEqual(['logbsize=', 'logbufs=']);
  expect(completed('ro,logb,grpid', 7, 'logbufs=')).toEqual({ options: 'ro,logbufs=,grpid', caret: 11 });
});

test('names that begin with the word come before those that contain it', () => {
  expect(names('barr')).toEqual(['barrier', 'nobarrier']);
  expect(names('ikee')).toEqual(['ikeep', 'noikeep']);
});

test('a finished word, a value and an empty word get no suggestions', () => {
  expect([names('nouuid'), names('logbufs=4'), names('ro,')]).toEqual([[], [], []]);
});

test('a value survives a change of its name', () => {
  expect(completed('logbu=4', 5, 'logbufs=').options).toBe('logbufs=4');
});
