import { describe, expect, it } from 'vitest';
import { isFileName } from '../scenario/format.ts';
import { explain } from './explain.ts';
import { readInputs } from './input.ts';

const MIB = 1 << 20;

const SAMPLES = {
  'a device tree': `/dts-v1/;
/ {
  t: table {
    compatible = "operating-points-v2";
    opp-1 { opp-hz = /bits/ 64 <1000000>; };
  };
  cpu { operating-points-v2 = <&t>; };
};
`,
  'an fstab': '# disks\n/dev/sda1 /srv xfs noatime,logbufs=4 0 0\n/dev/sdb1 /old xfs nobarrier 0 0\n',
  xfs_info: `meta-data=/dev/sda1              isize=512    agcount=4, agsize=65536 blks
         =                       sectsz=512   attr=2, projid32bit=1
         =                       crc=1        finobt=1, sparse=1, rmapbt=0
data     =                       bsize=4096   blocks=262144, imaxpct=25
         =                       sunit=16     swidth=64 blks
naming   =version 2              bsize=4096   ascii-ci=0, ftype=1
log      =internal log           bsize=4096   blocks=16384, version=2
         =                       sectsz=512   sunit=16 blks, lazy-count=1
realtime =none                   extsz=4096   blocks=0, rtextents=0

/dev/sda1 /srv xfs noatime 0 0
`,
  'v4l2-ctl lines': 'v4l2-ctl -d "/dev/radio0" --set-freq=200\nv4l2-ctl -d /dev/radio0 --get-freq\n',
};

const explainText = (content) => explain([{ name: 'input', bytes: new Uint8Array(Buffer.from(content)) }]);

/** The verdicts, without the lines and remarks that rightly differ. */
const verdictsOn = async (content) =>
  (await explainText(content)).report.sections.map(({ verdict, findings, outputs }) => ({
    verdict,
    findings: findings.map(({ subject, verdict }) => [subject, verdict]),
    outputs,
  }));

describe.each(Object.entries(SAMPLES))('%s', (_, clean) => {
  it.each([
    ['with a byte-order mark', `\ufeff${clean}`],
    ['in UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['with Windows line ends', clean.replaceAll('\n', '\r\n')],
    ['with old Mac line ends', clean.replaceAll('\n', '\r')],
    ['with no last line end', clean.trimEnd()],
    ['with non-breaking spaces', clean.replaceAll(' ', '\u00a0')],
    ['with curly quotes', clean.replace(/"(.*?)"/g, '“$1”')],
    ['in a Markdown fence', `Mine is:\n\`\`\`text\n${clean}\`\`\`\nThanks!`],
  ])('gets the same verdicts %s', async (_, content) => {
    const expected = await verdictsOn(clean);
    expect(expected.flatMap(({ findings }) => findings)).not.toEqual([]);
    expect(await verdictsOn(content)).toEqual(expected);
  });
});

it('says what it mended, since real tools would not', async () => {
  const { report } = await explainText(SAMPLES['an fstab'].replace(' /srv', '\u00a0/srv'));
  expect(report.notes.join()).toMatch('input:2: a non-breaking space');
});

it.each([
  ['\n', 'it is empty'],
  ['Dear colleague, how are you?', 'this text is of no kind'],
  ['\x7fELF\0\0\0\0\0\0', 'this binary file is of no kind'],
])('says what it takes when given %j', async (content, message) => {
  await expect(explainText(content)).rejects.toThrow(new RegExp(`${message}.*You can give it`));
});

it('reads a tree of 64 levels and refuses one of 65', async () => {
  const nested = (levels) =>
    `${SAMPLES['a device tree']}/ { ${'a { '.repeat(levels)}${'}; '.repeat(levels)}};`;
  expect((await explainText(nested(64))).json.kind).toBe('device-tree');
  await expect(explainText(nested(65))).rejects.toThrow('64');
});

it('takes 16 MiB in all and refuses one byte more', () => {
  const half = { name: 'a', bytes: new Uint8Array(8 * MIB).fill(0x20) };
  expect(readInputs([half, half])).toHaveLength(2);
  expect(() => readInputs([half, half, { name: 'b', bytes: new Uint8Array(1) }])).toThrow('limit of 16 MiB');
});

it('gives every file a name of its own that a scenario can hold', () => {
  const paths = ['a/x.dts', 'b\\x.dts', '..', '', 'scenario.ts', 'a\x1b\n.dts', '😀'.repeat(300) + 'x'];
  const names = readInputs(paths.map((name) => ({ name, bytes: new Uint8Array() }))).map(({ name }) => name);
  expect(new Set(names.filter(isFileName)).size).toBe(paths.length);
});
