import { describe, expect, it } from 'vitest';
import { fileNameFor, readScenarioFile, writeScenarioFile } from './file.ts';
import { encodeFragment } from './link.ts';

const MIB = 1 << 20;
const SCRIPT = `const café = '“a\u00a0b”';\nconsole.log(café);\n`;
const SCENARIO = {
  title: 'One flipped bit',
  script: SCRIPT,
  files: [{ name: 'a.dts', text: '/ { };' }],
  step: 2,
};
const SAVED = writeScenarioFile(SCENARIO);
const LINK = `https://example.org/play/#${encodeFragment(SCENARIO)}`;

const read = (content, name = 'a.scenario.json') => readScenarioFile(Buffer.from(content), name);

describe.each([
  ['clean', (text) => text],
  ['with a byte-order mark', (text) => `\ufeff${text}`],
  ['with Windows line ends', (text) => text.replaceAll('\n', '\r\n')],
  ['with old Mac line ends', (text) => text.replaceAll('\n', '\r')],
  ['in UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['indented with non-breaking spaces', (text) => text.replace(/^ +/gm, '\u00a0\u00a0')],
  ['in a Markdown fence', (text) => `\`\`\`ts\n${text}\n\`\`\`\n`],
  ['in a fence amid prose', (text) => `Try this:\n\n\`\`\`\n${text}\n\`\`\`\nDoes it help?`],
])('a file that arrives %s', (_, mangle) => {
  it('opens as the saved scenario, under any name', () => {
    expect(read(mangle(SAVED))).toEqual(SCENARIO);
    expect(read(mangle(SAVED), 'download.txt')).toEqual(SCENARIO);
  });

  it('opens as the bare script', () => {
    expect(read(mangle(SCRIPT), 'dir/mine.ts')).toMatchObject({ title: 'mine', files: [] });
    expect(read(mangle(SCRIPT), 'mine.ts').script.trim()).toBe(SCRIPT.trim());
  });

  it('opens as the link in it', () => {
    expect(read(mangle(`Have a look at\n${LINK}.\n`), 'mail.txt')).toEqual(SCENARIO);
  });
});

it.each([
  ['cites a link', `// From ${LINK}\nconsole.log(1);`],
  ['has fences in a comment', '/*\n```\nexample\n```\n*/\nconsole.log(1);'],
])('keeps a script that %s as it is', (_, script) => {
  expect(read(script, 'stdin').script).toBe(script);
});

it.each([
  ['is empty', ' \n', 'it is empty'],
  ['is binary', '\0\0\0\x01', 'binary file'],
  ['is cut short', SAVED.slice(0, -30), 'not valid JSON'],
  ['has curly quotes', SAVED.replace('"format"', '“format”'), 'Line 2 has a curly quote'],
  [
    'has a non-breaking space between values',
    SAVED.replace(': ', ':\u00a0'),
    'Line 2 has a non-breaking space',
  ],
  ['is other JSON', '{ "name": "a" }', 'not a scenario file'],
  ['is from a newer version', SAVED.replace('"version": 1', '"version": 2'), 'from a newer'],
  ['has a file named like the script', SAVED.replace('a.dts', 'scenario.ts'), "cannot be a file's name"],
])('names the cause if a saved file %s', (_, content, message) => {
  expect(() => read(content)).toThrow(message);
});

it('opens a scenario of 16 MiB, though its file is larger, and refuses one byte more', () => {
  const saved = (script) =>
    writeScenarioFile({ title: '', script, files: [{ name: 'a', text: 'x'.repeat(16 * MIB - 2) }] });
  expect(read(saved('é')).script).toBe('é');
  expect(() => read(saved('é;'))).toThrow('limit of 16 MiB');
  expect(() => read('x'.repeat(16 * MIB + 1), 'a.ts')).toThrow('limit of 16 MiB');
});

it('names a file after its title, with nothing that could be a path', () => {
  expect(fileNameFor({ ...SCENARIO, title: '../One “bit”' })).toBe('one-bit.scenario.json');
  expect(fileNameFor({ ...SCENARIO, title: '…' })).toBe('untitled.scenario.json');
});
