import { expect, test } from 'vitest';
import { matchLogMessages } from './log-messages.ts';

const MESSAGES = [
  { text: "xfs: Unknown parameter 'delaylog'", ruleTitle: 'Unknown', path: '/xfs/a/#unknown' },
  { text: "xfs: Unknown parameter 'acl'", ruleTitle: 'Unknown', path: '/xfs/a/#unknown' },
  { text: 'XFS (loop0): invalid logbufs value: 1 [not 2-8]', ruleTitle: 'Buffers', path: '/xfs/b/#logbufs' },
];
const pathsFor = (query: string) => matchLogMessages(query, MESSAGES).map(({ path }) => path);

test('a pasted line matches whatever its time stamp, device and numbers', () => {
  expect(pathsFor('Dec 21 db kernel: [ 12.5] XFS (dm-3): invalid logbufs value: 16 [not 2-8]')).toEqual([
    '/xfs/b/#logbufs',
  ]);
});

test('a pasted line matches though it names another option, and a rule is listed once', () => {
  expect(pathsFor("xfs: Unknown parameter 'nobootwait'")).toEqual(['/xfs/a/#unknown']);
});

test('of one rule’s messages, the closest is shown with its shared words marked', () => {
  const [{ excerpt }] = matchLogMessages('unknown ACL', MESSAGES);
  expect(excerpt.map(({ text }) => text).join('')).toBe("xfs: Unknown parameter 'acl'");
  expect(excerpt.filter(({ isMatch }) => isMatch).map(({ text }) => text)).toEqual(['Unknown', 'acl']);
});

test('a word matches while it is being typed', () => {
  expect(pathsFor('invalid logb')).toEqual(['/xfs/b/#logbufs']);
});

test.each(['', '12.5', '(.*)', 'xfs stripe unit'])('"%s" matches no message', (query) => {
  expect(pathsFor(query)).toEqual([]);
});

test('a line is not taken for another that shares only its small words', () => {
  const other = { text: 'XFS (loop0): invalid logbufsize: 1 [not 16k or 32k]', ruleTitle: '', path: '/' };
  expect(matchLogMessages('XFS (sdb1): invalid logbufs value: 9 [not 2-8]', [other])).toEqual([]);
});
