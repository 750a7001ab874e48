import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { MESSAGES as OPP } from '../../content/opp/messages.ts';
import { MESSAGES as XFS } from '../../content/xfs/messages.ts';
import { pagesOf } from '../../src/lib/site/content/catalogue.server.ts';
import { renderPage, rulesOf } from '../../src/lib/site/content/render.server.ts';
import { prepare } from '../../src/lib/site/content/scenarios.server.ts';
import { logMessages } from '../../src/lib/site/search/log-messages.server.ts';
import { matchLogMessages, steadyWords } from '../../src/lib/site/search/log-messages.ts';

/** The places where a message has a name or a number. */
const VARIABLE_PARTS = [
  /(?<=^xfs: .*')[^']*(?='$)/,
  /(?<=(?:unknown mount option|Invalid device) \[).*(?=\])/,
  /\w+(?= (?:option requires an argument|(?:mount|sysctl) option is deprecated))/,
  /(?<=please mount with )[\w ]+/,
  /(?<=\(logdev: )[^)]+/,
  /^(?:cpu\d|\(NULL device \*\))(?=: )/,
  /(?<=no regulator \(|have prop-name )\w+/,
  /(?<= )\/[\w/-]+/,
  /-?\b(?:0x[\da-f]+|\d+)/g,
];

const shapeOf = (text) =>
  VARIABLE_PARTS.reduce((shape, part) => shape.replace(part, '*'), text).replace(
    /(?<=opp-microvolt)-\w+/,
    '',
  );

function recordedLines(topic) {
  const folder = `tests/recordings/${topic}`;
  const cases = readdirSync(folder).flatMap((file) =>
    readFileSync(`${folder}/${file}`, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  );
  const textOf = (line) =>
    typeof line === 'string' ? line : `${line[0] === 'WARN' ? 'WARNING: at ' : ''}${line[1]}`;
  return cases.flatMap(({ kernel, steps }) =>
    steps.flatMap((step) => step.expect?.log ?? []).map((line) => ({ kernel, text: textOf(line) })),
  );
}

const distinct = (texts) => [...new Set(texts)];

let searchable;
beforeAll(async () => {
  searchable = await logMessages();
}, 300_000);

describe.each([
  { topic: 'xfs', groups: XFS },
  { topic: 'opp', groups: OPP },
])('the kernel messages of $topic', ({ topic, groups }) => {
  const rows = groups.flatMap((group) => group.rows);
  const recorded = recordedLines(topic);
  const texts = distinct(recorded.map(({ text }) => text));

  test('every recorded message is among the searchable ones', () => {
    // The search keeps one of the lines that have the same steady words.
    const wordsOf = (text) => steadyWords(shapeOf(text)).join(' ');
    const known = new Set(searchable.map(({ text }) => wordsOf(text)));
    const wanted = distinct(texts.map(wordsOf));
    expect(wanted.length).toBeGreaterThan(60);
    expect(wanted.filter((words) => !known.has(words))).toEqual([]);
  });

  test('every recorded line, pasted as it is, finds a rule of its topic', () => {
    const isFound = (text) =>
      matchLogMessages(text, searchable).some(({ path }) => path.startsWith(`/${topic}/`));
    expect(texts.filter((text) => !isFound(text))).toEqual([]);
  });

  test('the page lists every recorded message but the routine ones, with each kernel that printed it', () => {
    const listed = new Set(
      rows
        .flatMap(({ lines }) => lines)
        .flatMap(({ text, kernels }) => kernels.split(', ').map((kernel) => `${kernel} ${shapeOf(text)}`)),
    );
    const wanted = recorded
      .filter(
        ({ text }) => !/: (Mounting V\d Filesystem|Ending clean mount|Unmounting Filesystem)/.test(text),
      )
      .map(({ kernel, text }) => `${kernel} ${shapeOf(text)}`);
    expect(distinct(wanted).filter((line) => !listed.has(line))).toEqual([]);
  });

  test('each row opens at a step that logs its message, and links to a rule', async () => {
    const anchors = Object.entries(await rulesOf(topic)).map(([id, { page }]) => `${page}#${id}`);
    for (const { title, script, at, lines, rule } of rows) {
      const { step } = (await prepare({ title, script, files: [] }, at)).showing.frame;
      expect(
        step.log?.map(({ text }) => shapeOf(text)),
        title,
      ).toContain(shapeOf(lines[0].text));
      expect(anchors, title).toContain(rule.path);
    }
  });

  test('the page comes just before the reference, with a Run button for each row', async () => {
    const pages = await pagesOf(topic);
    const at = pages.findIndex(({ name }) => name === 'messages');
    expect(pages[at + 1].name).toBe('reference');
    expect((await renderPage(pages[at])).html.match(/data-demo=/g)).toHaveLength(rows.length);
  });
});
