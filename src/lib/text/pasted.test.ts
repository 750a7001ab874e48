import { expect, it } from 'vitest';
import { tidyPasted } from './pasted.ts';

it.each([
  ['non-breaking space', 'a\nb\u00a0=\u202f1', 'a\nb = 1'],
  ['invisible character', 'a\nno\u00adatime\u200b', 'a\nnoatime'],
  ['curly quote', 'a\n“b” ‘c’', `a\n"b" 'c'`],
  ['Markdown fence', 'Try this:\n```dts\ncode\n```\nDoes it help?', '\n\ncode\n\n'],
  ['Markdown fence', 'See /boot/*.dtb\n~~~\ncode\n~~~', '\n\ncode\n'],
  ['Markdown fence', 'code\n```\n', 'code\n\n'],
])('undoes a %s and says where it was', (kind, pasted, text) => {
  expect(tidyPasted(pasted)).toEqual({ text, repairs: [{ kind, line: 2 }] });
});

it.each([
  ['plain text', 'a = "b";\n'],
  ['backticks inside a line', '# run ```mount -a``` now\n'],
  ['underlines in a comment', '/*\nBoard\n~~~~~\nNotes\n~~~~~\n*/\n/ { };\n'],
])('leaves %s alone', (_, text) => {
  expect(tidyPasted(text)).toEqual({ text, repairs: [] });
});
