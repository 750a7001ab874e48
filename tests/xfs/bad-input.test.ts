import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/lib/text/errors.ts';
import { explained } from './explained.ts';

const CLEAN =
  '/dev/sda1 / xfs defaults 0 1\n/dev/sdb1 /srv/café\\040noir xfs noatime,nobarrier 0 0\ntmpfs /tmp tmpfs size=1g 0 0\n';

describe('an fstab as people save it', () => {
  test.each([
    ['CRLF', CLEAN.replaceAll('\n', '\r\n'), 'CRLF'],
    ['CR', CLEAN.replaceAll('\n', '\r'), 'one long line'],
    ['a byte-order mark', `\ufeff${CLEAN}`, 'byte-order mark'],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le'), 'UTF-16LE'],
    ['Latin-1', Buffer.from(CLEAN, 'latin1'), 'Latin-1'],
    ['comments and empty lines', `# <file system> <dir>\n\n  \n${CLEAN}\n  # end`],
    ['a prompt above and below', `root@db1:~# cat /etc/fstab\n${CLEAN}root@db1:~# `],
    ['another prompt', `[me@db1 etc]$ cat fstab\n${CLEAN}`],
    ['indentation', CLEAN.replace(/^/gm, '    ')],
  ])('with %s gives the same result', async (_, input, note = undefined) => {
    const [clean, saved] = [(await explained(CLEAN)).json, (await explained(input)).json];
    expect({ ...saved, notes: [] }).toEqual({ ...clean, notes: [] });
    expect(saved.notes.filter((text) => !clean.notes.includes(text))).toEqual(
      note ? [expect.stringContaining(note)] : [],
    );
  });

  test.each([
    ['tabs', CLEAN.replaceAll(' ', '\t')],
    ['no last two fields', CLEAN.replace(/ \d \d$/gm, '')],
  ])('with %s gives the same verdicts', async (_, input) => {
    const verdictsOf = async (text: string) =>
      (await explained(text)).json.mounts.map((mount) => ({ ...mount, corrected: undefined }));
    expect(await verdictsOf(input)).toEqual(await verdictsOf(CLEAN));
  });

  test('has its escapes undone', async () => {
    expect((await explained(CLEAN)).json.mounts[1].target).toBe('/srv/café noir');
  });
});

test.each([
  ['/dev/sdc1 /x xfs noatime, nodev 0 0', '/dev/sdc1 /x xfs noatime,nodev 0 0'],
  ['/dev/sdc1 /x xfs logbufs = 4 0 0', '/dev/sdc1 /x xfs logbufs=4 0 0'],
  ['/dev/sdc1 /my data xfs noatime 0 0', '/dev/sdc1 /my\\040data xfs noatime 0 0'],
  ['/dev/sdc1 /x xfs noatime # fast', '/dev/sdc1 /x xfs noatime'],
  ['/dev/sdc1 /x', undefined],
  ['noatime,nodev', undefined],
  ['what is this', undefined],
  [`/dev/sdc1 /x xfs ${'ro,'.repeat(100)}`, undefined],
  ['x'.repeat(5000), undefined],
])(
  'unreadable line %# is reported with its number, and the others are still judged',
  async (bad, corrected) => {
    const { mounts, problems } = (await explained(`\n${bad}\n${CLEAN}`)).json;
    expect(problems).toMatchObject([{ line: 2, corrected }]);
    expect(mounts.map(({ errno }) => errno)).toEqual([null, 'EINVAL', null]);
  },
);

test('past the limit of lines, the error names it', async () => {
  await expect(explained('a /b ext4\n'.repeat(50_001))).rejects.toThrow(
    'fstab:50001: there are more than 50,000 lines',
  );
});

test('any jumble of fragments is explained or refused clearly, and every correction mounts', async () => {
  const fragment = fc.constantFrom(
    ...[
      '/dev/sda1 / xfs ',
      '/dev/sdb1 /a xfs ',
      'mount -o ',
      'fs.xfs.',
      'meta-data=',
      '\n',
      ' ',
      ',',
      ',',
      ',',
      '=',
      '"',
      '\\040',
      '\\012',
      '#',
    ],
    ...[
      'ro',
      'remount',
      'bind',
      'sunit=8',
      'swidth=16',
      'logdev=',
      '/dev/null',
      'norecovery',
      'rotorstep',
      '0',
      '__proto__',
      'noatme',
      'allocsize=3',
    ],
  );
  await fc.assert(
    fc.asyncProperty(fc.array(fragment, { maxLength: 12, size: 'max' }), async (fragments) => {
      const outcome = await explained(`/dev/sdc1 /c xfs ${fragments.join('')}`).catch((error) => error);
      if (outcome instanceof InputError) return;
      if (outcome instanceof Error) throw outcome;
      const corrected = outcome.json.mounts[0]?.corrected;
      if (corrected?.startsWith('/dev/sdc1'))
        expect((await explained(corrected)).json.mounts[0].errno).toBeNull();
    }),
    { numRuns: 300 },
  );
});
