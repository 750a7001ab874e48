import { describe, expect, test } from 'vitest';
import { KERNELS } from '../../src/lib/engines/xfs/index.ts';
import { readCases } from '../replay/replay.ts';
import { explained, xfsInfo } from './explained.ts';

const line = (options: string, target = '/data') => `/dev/sdb1 ${target} xfs ${options} 0 0`;
const only = async (input: string, settings = {}) => (await explained(input, settings)).json.mounts[0];

test.each(KERNELS)('a recorded line with its xfs_info gets the answer that Linux %s gave', async (kernel) => {
  let compared = 0;
  for (const { name, setup, steps } of readCases(`tests/recordings/xfs/3-fstab-${kernel}.jsonl`)) {
    const { args, expect: real } = steps[0] as {
      args: { fstab?: string };
      expect: { calls: { errno: string }[]; options: string; log: string[] };
    };
    const isPlain = !setup.readOnlyDevice && !setup.twin && !args.fstab?.includes('/dev/none');
    if (
      !args.fstab ||
      steps.length > 1 ||
      !isPlain ||
      real.calls.length === 0 ||
      name.includes('command-line')
    )
      continue;
    const { errno, options, log } = await only(`${args.fstab}\n${xfsInfo(setup.fs)}`, { kernel });
    expect({ name, errno, options, log }).toEqual({
      name,
      errno: real.calls.at(-1)!.errno,
      options: real.options,
      log: real.log,
    });
    compared++;
  }
  expect(compared).toBeGreaterThan(60);
});

describe('what it takes', () => {
  test.each([
    'noatime,nobarrier',
    '-o noatime,nobarrier',
    'noatime,nobarrier 0 0',
    'mount -t xfs -o noatime,nobarrier /dev/sdb1 /data',
    'mount /dev/sdb1 /data --options=noatime -vo nobarrier # a try',
    '$ sudo mount -o "noatime,nobarrier" \\\n  /dev/sdb1 /data && echo done',
    '# mount -onoatime,nobarrier /dev/sdb1 /data',
    '[root@db1 ~]# mount -o noatime,nobarrier LABEL=data /data',
    '/dev/sdb1 on /data type xfs (noatime,nobarrier)',
    '/dev/sdb1 /data xfs noatime,nobarrier',
  ])('%j', async (input) => {
    const { mounts, problems } = (await explained(input)).json;
    expect(mounts.map(({ errno, verdicts }) => [errno, ...verdicts.map(({ option }) => option)])).toEqual([
      ['EINVAL', 'noatime', 'nobarrier'],
    ]);
    expect(problems).toEqual([]);
    expect((await only(input, { kernel: '4.4' })).errno).toBeNull();
  });

  test('a mount command in a comment of an fstab stays a comment', async () => {
    expect(
      (await explained(`# mount -o nobarrier /dev/sda1 /mnt\n${line('defaults')}`)).json.mounts,
    ).toHaveLength(1);
  });

  test('a command with only a mount point starts from the fstab above it', async () => {
    const { mounts } = (await explained(`${line('nobarrier')}\n$ mount -o ro /data`)).json;
    expect(mounts[1]).toMatchObject({ errno: 'EINVAL', corrected: line('defaults') });
  });

  test('other file systems are not judged, and stay out of the scenario', async () => {
    const { json, report, scenario } = await explained(
      '//nas/a /a cifs password=secret 0 0\n/a /b xfs bind 0 0',
    );
    expect(json.mounts).toMatchObject([
      { judged: false, errno: null },
      { judged: false, errno: null },
    ]);
    expect(report.tone).toBe('neutral');
    expect(JSON.stringify(scenario)).not.toMatch('secret');
  });

  test('prose is not taken for options', async () => {
    await expect(explained('the user and the group\nhave no quota')).rejects.toThrow('of no kind');
  });

  test('sysctl settings are judged one by one', async () => {
    const { json } = await explained(
      'vm.swappiness=1\nfs.xfs.rotorstep = 256\nfs.xfs.eror_level="5"\necho 9 > /proc/sys/fs/xfs/rotorstep',
    );
    expect(json.sysctls).toMatchObject([
      { judged: false },
      { errno: 'EINVAL', corrected: 'fs.xfs.rotorstep = 255' },
      { errno: 'ENOENT', corrected: 'fs.xfs.error_level = 5' },
      { errno: null, value: 9 },
    ]);
  });
});

describe('corrections', () => {
  test.each([
    ['noatime,nobarrier', 'noatime'],
    ['noatme', 'noatime'],
    ['NOATIME', 'noatime'],
    ['noatime;nodev', 'noatime,nodev'],
    ['noatimenodev', 'noatime,nodev'],
    ['logbufs:4', 'logbufs=4'],
    ['logbsize=256', 'logbsize=256k'],
    ['allocsize=64MB', 'allocsize=64m'],
    ['allocsize=100m', 'allocsize=128m'],
    ['biosize=1m', 'allocsize=1m'],
    ['discard=off', 'nodiscard'],
    ['nobootwait', 'nofail'],
    ['errors=remount-ro,acl', 'defaults'],
    ['rw,norecovery', 'norecovery,ro'],
    ['delaylog,logbufs=16,sunit=8', 'logbufs=8'],
  ])('%s becomes %s, which mounts', async (given, expected) => {
    const { corrected } = await only(line(given));
    expect(corrected).toBe(line(expected));
    expect(await only(corrected!)).toMatchObject({ errno: null, corrected: undefined });
  });

  test('a fault behind the first one is reported too', async () => {
    const { verdicts } = await only(line('delaylog,grpid,logbufs=16'));
    expect(verdicts.map(({ verdict }) => verdict)).toEqual(['refused', 'accepted', 'refused']);
  });

  test('a stripe that was copied from xfs_info in blocks is given in sectors', async () => {
    const { errno, corrected } = await only(`${line('sunit=16,swidth=96')}\n${xfsInfo('v5-stripe')}`);
    expect({ errno, corrected }).toEqual({ errno: null, corrected: line('sunit=128,swidth=768') });
  });

  test('a long dash from a web page is named', async () => {
    const { problems } = (await explained('mount –o noatime /dev/sdb1 /data')).json;
    expect(problems).toMatchObject([
      { reason: expect.stringContaining('long dash'), corrected: 'mount -o noatime /dev/sdb1 /data' },
    ]);
  });

  test('a snapshot gets all that it needs', async () => {
    expect((await only(line('defaults'), { 'disk-state': 'snapshot' })).corrected).toBe(
      line('defaults,nouuid,ro,norecovery'),
    );
  });

  test('4.4 is offered a read-only mount of reflink, and nothing for bigtime', async () => {
    const on = (fs: string) => explained(`${line('noatime')}\n${xfsInfo(fs)}`, { kernel: '4.4' });
    expect((await on('v5-reflink')).json.mounts[0].corrected).toBe(line('noatime,ro'));
    expect((await on('default')).report.sections[0].fix).toEqual({
      text: 'No change of options makes this disk mount on Linux 4.4.',
    });
  });
});

describe('the disk', () => {
  test('is stated when it is assumed', async () => {
    expect((await explained(line('defaults'))).report.notes[0]).toMatch('assumed to be a V5 file system');
  });

  test('comes from the xfs_info that names the mount', async () => {
    const stripe = 'sunit=128,swidth=512';
    const { mounts } = (
      await explained(`${line(stripe, '/a')}\n${line(stripe, '/b')}\n# xfs_info /b\n${xfsInfo('v5')}`)
    ).json;
    expect(mounts.map(({ errno }) => errno)).toEqual([null, 'EINVAL']);
  });

  test('has sparse inodes under their older name too', async () => {
    const { report } = await explained(xfsInfo('v5')!.replace('sparse=0', 'spinodes=1'));
    expect(report.notes[0]).toMatch('finobt and sparse');
  });

  test('is tried with no options if only xfs_info is given', async () => {
    expect((await explained(xfsInfo('default')!)).report.headline).toMatch('4.4 refuses');
  });

  test('is assumed if the xfs_info is cut short, which is reported', async () => {
    const { json } = await explained(`${line('defaults')}\n${xfsInfo('v5')!.slice(0, 150)}`);
    expect(json.problems).toMatchObject([{ line: 2, reason: expect.stringContaining('cut short') }]);
    expect(json.mounts[0].errno).toBeNull();
  });
});

test('the root’s line shows the remount at boot', async () => {
  const root = line('defaults,errors=remount-ro', '/');
  expect((await only(root)).remount).toMatchObject({
    errno: 'EINVAL',
    options: expect.stringMatching(/^ro,/),
  });
  expect((await only(root, { kernel: '4.4' })).remount).toMatchObject({
    errno: null,
    options: expect.stringMatching(/^rw,/),
  });
  expect((await explained(root)).report.headline).toMatch('only 6.12 leaves the root read-only');
});
