import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FLAG_WORDS } from './flags.ts';
import { DISKS, KERNELS, parseXfsInfo, type Step, Xfs, type XfsOptions } from './index.ts';
import { OPTIONS } from './options.ts';

const verdicts = (options: string, setup: XfsOptions = {}) =>
  new Xfs(setup).mount(options).verdicts.map(({ verdict }) => verdict);

describe('verdicts', () => {
  test('each word goes to mount(8), a flag or XFS', () => {
    const { verdicts } = new Xfs().mount('nofail,noatime,grpid');
    expect(verdicts.map(({ reader }) => reader)).toEqual(['mount', 'flag', 'xfs']);
  });

  test.each([
    ['nobarrier,grpid', '6.12', ['refused', 'unread']],
    ['nobarrier,grpid', '4.4', ['accepted', 'accepted']],
    ['logbufs=1,logbufs=4', '6.12', ['overridden', 'accepted']],
    ['logbufs=4,logbufs=1', '6.12', ['overridden', 'refused']],
    ['uquota,pquota,noquota,gquota', '6.12', ['overridden', 'overridden', 'accepted', 'accepted']],
    ['relatime,noatime', '6.12', ['overridden', 'accepted']],
    ['exec,user,exec', '6.12', ['overridden', 'accepted', 'accepted']],
    ['allocsize=100m', '6.12', ['altered']],
    ['allocsize=4097', '4.4', ['ignored']],
    ['barrier=0', '4.4', ['altered']],
    ['logbufs=010', '6.12', ['altered']],
    ['inode32', '4.4', ['ignored']],
    ['ikeep', '6.12', ['deprecated']],
    ['sunit=128,grpid,swidth=512', '6.12', ['refused', 'accepted', 'refused']],
  ] as const)('%s on %s gives %j', (options, kernel, expected) => {
    expect(verdicts(options, { kernel })).toEqual(expected);
  });

  test('the retry on a write-protected device does not make a word override itself', () => {
    expect(verdicts('rw,grpid', { disk: { readOnlyDevice: true } })).toEqual(['altered', 'accepted']);
  });

  test('numbers copied from xfs_info are pointed out', () => {
    const [sunit] = new Xfs({ disk: DISKS.striped }).mount('sunit=16,swidth=64').verdicts;
    expect(sunit.reason).toMatch('it counts blocks and the options count sectors');
  });

  test('a remount says that it ignores quota', () => {
    const machine = new Xfs();
    machine.mount();
    expect(machine.remount('uquota').verdicts.at(-1)).toMatchObject({ option: 'uquota', verdict: 'ignored' });
  });
});

describe('rules that no recording reaches', () => {
  test('a DAX device keeps dax, and each kernel prints it in its own place', () => {
    const printed = KERNELS.map(
      (kernel) => new Xfs({ kernel, disk: { daxDevice: true } }).mount('dax,largeio').options,
    );
    expect(printed[0]).toMatch('attr2,dax,largeio,inode64');
    expect(printed[1]).toMatch('attr2,largeio,dax=always,inode64');
  });

  test('6.12 looks for a first mount before it looks at write protection', () => {
    const errnos = KERNELS.map((kernel) => {
      const machine = new Xfs({ kernel, disk: { readOnlyDevice: true } });
      machine.mount('ro');
      return machine.syscall({ at: '/other' }).errno;
    });
    expect(errnos).toEqual(['EACCES', 'EBUSY']);
  });

  test('rmapbt can push the root inode into the next cluster', () => {
    expect(new Xfs({ disk: { features: ['finobt', 'reflink'] } }).disk().rootino).toBe(96);
    expect(new Xfs({ disk: { features: ['finobt', 'reflink', 'rmapbt'] } }).disk().rootino).toBe(128);
  });

  test('one sysctl.conf logs at most ten warnings', () => {
    expect(new Xfs().sysctlConf('fs.xfs.irix_sgid_inherit = 1\n'.repeat(12)).log).toHaveLength(10);
  });

  test('the file system lives until its last mount point goes', () => {
    const machine = new Xfs();
    machine.mount();
    machine.mount('', { at: '/other' });
    expect(machine.umount().log).toEqual([]);
    expect(machine.umount({ at: '/other' }).log).toHaveLength(1);
  });

  test('a directory that the creator cannot write gives EACCES', () => {
    const machine = new Xfs();
    machine.mount();
    expect(machine.create({ parent: { mode: '0775' } }).errno).toBe('EACCES');
    expect(machine.create({ parent: { mode: '0775' }, groups: [50] }).errno).toBeNull();
  });
});

describe('misuse', () => {
  test.each([
    [() => new Xfs({ kernel: '5.0' as never }), "kernel must be '4.4' or '6.12'"],
    [() => new Xfs({ disk: { dirtylog: true } as never }), "Did you mean 'dirtyLog'?"],
    [() => new Xfs({ disk: { sunit: 16 } }), 'disk.swidth must be a multiple of disk.sunit'],
    [() => new Xfs({ disk: { version: 4, features: ['reflink'] } }), 'needs disk.version 5'],
    [() => new Xfs().mount(['ro'] as never), 'options must be a string'],
    [() => new Xfs().mount('bind'), 'not modelled'],
    [() => new Xfs().create({ mode: 644 as never }), 'an octal string'],
    [() => new Xfs().sysctl('rotorstep', 1.5), 'value must be a whole number'],
    [() => parseXfsInfo('meta-data=/dev/sda1 isize=512'), 'has no agcount= in its meta-data section'],
  ])('%# is refused with its cause', (misuse, message) => {
    expect(misuse).toThrow(message);
  });

  test('names from Object.prototype are unknown words like any other', () => {
    expect(new Xfs().mount('constructor').log).toEqual(["xfs: Unknown parameter 'constructor'"]);
    expect(new Xfs().sysctl('__proto__', 1).errno).toBe('ENOENT');
  });
});

test('observing changes no result, and the steps carry the whole log in sound sentences', () => {
  const word = fc.oneof(
    fc.constantFrom(...OPTIONS.map(({ name }) => name), ...FLAG_WORDS.map(({ name }) => name)),
    fc.constantFrom(
      'allocsize=0',
      'allocsize=3m',
      'logbsize=4g',
      'logbufs=-1',
      'sunit=64,swidth=128',
      'dax=never',
      'ro=1',
      '=',
      'a="b,c"',
    ),
  );
  const call = fc.tuple(fc.constantFrom('mount', 'remount', 'umount'), fc.array(word, { maxLength: 4 }));
  const disk = fc.constantFrom<XfsOptions['disk']>(
    ...Object.values(DISKS),
    { dirtyLog: true },
    { readOnlyDevice: true },
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...KERNELS),
      disk,
      fc.array(call, { maxLength: 5 }),
      (kernel, disk, calls) => {
        const [quiet, watched] = [new Xfs({ kernel, disk }), new Xfs({ kernel, disk })];
        for (const [method, words] of calls) {
          const steps: Step[] = [];
          watched.observe((step) => void (steps.push(step), watched.snapshot()));
          const [expected, result] = [quiet, watched].map((machine) =>
            method === 'umount' ? machine.umount() : machine[method](words.join(',')),
          );
          expect(result).toEqual(expected);
          expect(steps.flatMap(({ log = [] }) => log.map(({ text }) => text))).toEqual(result.log);
          expect(steps.length).toBeGreaterThan(0);
          for (const { text } of steps) expect(text).toMatch(/^(?!.*(undefined|NaN|Infinity)).*\.$/);
        }
      },
    ),
    { numRuns: 200 },
  );
});
