import fc from 'fast-check';
import { MOUNT_FLAGS } from '../../src/lib/engines/xfs/flags.ts';
import { DISKS } from '../../src/lib/engines/xfs/index.ts';
import { OPTIONS, takesValue } from '../../src/lib/engines/xfs/options.ts';
import { SYSCTLS } from '../../src/lib/engines/xfs/sysctl/table.ts';
import { pick, type Run, runsOf, some } from './runs.ts';

const value = pick(
  '0',
  '2',
  '8',
  '128',
  '512',
  '64k',
  '1g',
  '-1',
  '0x10',
  '',
  'never',
  '/dev/loop1',
  '9'.repeat(25),
);
const option = fc.oneof(
  pick(...OPTIONS).chain((known) =>
    takesValue(known) ? value.map((text) => `${known.name}=${text}`) : pick(known.name),
  ),
  pick('ro', 'rw', 'noatime', 'defaults', 'nofail', 'user', 'x-systemd.automount', 'dax=never'),
  pick('', 'noatme', 'context="a,b"', '=', 'constructor'),
);
const options = fc.array(option, { maxLength: 3 }).map((words) => words.join(','));
const where = some({ at: pick('/mnt', '/srv') });
const sysctl = pick(...SYSCTLS.map(({ name }) => name), 'absent');
const disk = fc
  .tuple(pick(...Object.values(DISKS)), some({ dirtyLog: fc.boolean(), readOnlyDevice: fc.boolean() }))
  .map(([base, state]) => ({ ...base, ...state }));

export const xfsRuns: fc.Arbitrary<Run> = fc
  .record({ kernel: pick('4.4', '6.12'), disk, firstSinceBoot: fc.boolean() }, { noNullPrototype: true })
  .chain((setup) =>
    runsOf(
      setup,
      [],
      { mount: [options, where], remount: [options, where], umount: [where] },
      {
        syscall: [some({ flags: fc.subarray([...MOUNT_FLAGS], { maxLength: 2 }), data: options })],
        writeFstab: [options.map((text) => `/dev/loop0 /mnt xfs ${text || 'defaults'} 0 0\n`)],
        mountFromFstab: [options, where],
        useDisk: [disk],
        mounted: [where],
        create: [
          some({ type: pick('file', 'dir', 'symlink'), mode: pick('2755', '0644'), gid: pick(50, 1000) }),
        ],
        writeByte: [],
        makeDirectories: [],
        sysctl: [sysctl, fc.oneof(value, fc.integer())],
        sysctlConf: [fc.tuple(sysctl, value).map(([name, text]) => `fs.xfs.${name} = ${text}\n`)],
      },
    ),
  );
