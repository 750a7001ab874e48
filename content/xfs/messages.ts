// The rows of the page "Kernel messages". No message is typed here: each is what a case makes the engine log.
import { type Disk, DISKS, KERNELS, Xfs } from '../../src/lib/engines/xfs/index.ts';
import {
  type CallOf,
  listen,
  tabulate,
  type Trial,
  variableFor,
} from '../../src/lib/site/content/message-table.server.ts';
import { literal } from '../../src/lib/text/literal.ts';

/** What every healthy mount and unmount logs. */
const ROUTINE = /(Mounting V\d|Unmounting) Filesystem|Ending clean mount/;
const TIME_LIMIT = /supports timestamps/;

interface Setting extends Pick<Trial, 'rule'> {
  disk?: Partial<Disk>;
  firstSinceBoot?: boolean;
  /** Any mount of the default disk states its time limit, which only one row is about. */
  showsTimeLimit?: boolean;
}

/** `action` is the options of one mount, or a list of calls. */
function trial(title: string, action: string | CallOf<Xfs>[], meaning: string, setting: Setting = {}): Trial {
  const { showsTimeLimit, rule, ...options } = setting;
  const calls: CallOf<Xfs>[] = typeof action === 'string' ? [action ? ['mount', action] : ['mount']] : action;
  const script = [
    "import { Xfs } from 'kernel-playground/xfs';\n",
    ...KERNELS.map((kernel) => `const ${variableFor(kernel)} = new Xfs(${literal({ kernel, ...options })});`),
    ...KERNELS.flatMap((kernel) => [
      '',
      ...calls.map(
        ([method, ...args]) => `${variableFor(kernel)}.${method}(${args.map(literal).join(', ')});`,
      ),
    ]),
    '',
  ].join('\n');
  const heard = listen(
    KERNELS.map((kernel) => [kernel, new Xfs({ kernel, ...options })]),
    calls,
  ).filter(({ text }) => !ROUTINE.test(text) && (showsTimeLimit || !TIME_LIMIT.test(text)));
  return { title, meaning, script, heard, rule };
}

const remounts = (...tries: string[]): CallOf<Xfs>[] => [
  ['mount'],
  ...tries.map((options): CallOf<Xfs> => ['remount', options]),
];

const WORDS = [
  trial(
    'A misspelt option',
    'inode46',
    'XFS does not know this word, so correct it or, if the option has been removed, take it out.',
  ),
  trial('The option mtpt', 'mtpt=/srv', 'Neither kernel has a use for this option, so take it out.'),
  trial(
    'A missing value',
    'logbufs',
    'The option needs a value after an equals sign, and 6.12 says the same of a value that it cannot read.',
  ),
  trial('A value on a switch', 'discard=1', 'This option is a switch, so write it with no value.'),
  trial(
    'A deprecated option',
    'ikeep',
    'The option still works, but take it out before a later kernel refuses it.',
  ),
  trial(
    'A second source',
    [
      ['syscall', { data: 'source=/dev/sdb1' }],
      ['syscall', { data: 'source' }],
    ],
    'The call has named its device already, so take “source” out of the options.',
  ),
  trial(
    'An allocsize below one page',
    'allocsize=1k',
    'Give allocsize a power of two from 4k to 1g; the number shown is the exponent.',
  ),
  trial(
    'Both attr2 and noattr2',
    'attr2,noattr2',
    'The two options contradict each other, so take out one or both.',
    { disk: DISKS.v4 },
  ),
  trial(
    'noattr2 on a V5 disk',
    'noattr2',
    'A V5 file system has only the newer layout of attributes, so take out noattr2.',
  ),
];

const LOG = [
  trial('Too many log buffers', 'logbufs=12', 'Ask for 2 to 8 log buffers, or leave the option out.'),
  trial(
    'An odd size of log buffer',
    'logbsize=48k',
    'Give logbsize one of the five sizes listed, with its k.',
  ),
  trial(
    'Large buffers for an old log',
    'logbsize=128k',
    'The disk has the old log format, so use 32k at most.',
    { disk: { version: 4, logVersion: 1 } },
  ),
  trial(
    'A buffer smaller than the log stripe',
    'logbsize=16k',
    'A buffer must hold one stripe unit of the log, so raise logbsize or leave it out.',
    { disk: DISKS.striped },
  ),
  trial(
    'An external log that is not named',
    '',
    'Name the log’s device with logdev; “SB validate failed” only sums up whichever line comes before it.',
    { disk: { externalLog: true } },
  ),
  trial(
    'logdev for an internal log',
    'logdev=/dev/loop1',
    'The log is inside the file system, so take out logdev.',
  ),
  trial(
    'A device that is not there',
    'logdev=/dev/sdz1',
    'XFS cannot open the path in logdev or rtdev: -2 means no such path, -15 not a block device, and -16 in use.',
  ),
];

const RECOVERY = [
  trial(
    'A dirty log',
    '',
    'The file system was not unmounted cleanly, and XFS has put that right by replaying the log.',
    { disk: { dirtyLog: true } },
  ),
  trial(
    'A dirty log on a protected device',
    'ro',
    'Replaying the log means writing, so make the device writable or mount with ro,norecovery.',
    { disk: { dirtyLog: true, readOnlyDevice: true } },
  ),
  trial(
    'norecovery without ro',
    'norecovery',
    'Add ro, because nothing may be written on top of a log that was not replayed.',
  ),
  trial(
    'Skipping the log',
    'ro,norecovery',
    'The log is skipped as you asked, so if it is dirty the latest changes are missing.',
    { disk: { dirtyLog: true } },
  ),
  trial(
    'A snapshot beside its original',
    '',
    'A copy of this file system is mounted, so add nouuid if you are sure that this is not the same disk.',
    { disk: { twin: 'mounted' } },
  ),
];

const STRIPES = [
  trial('A unit with no width', 'sunit=256', 'Give both options, or neither.'),
  trial(
    'A width that is not whole units',
    'sunit=256,swidth=640',
    'Make swidth the stripe unit times the number of data disks.',
  ),
  trial(
    'A stripe with noalign',
    'noalign,sunit=256,swidth=1024',
    'noalign says to use no stripe, so take out either it or the other two.',
  ),
  trial(
    'A unit that is not whole blocks',
    'sunit=4,swidth=16',
    'Both options count 512-byte sectors, and must come to whole blocks.',
  ),
  trial(
    'A unit that does not divide a group',
    'sunit=40,swidth=160',
    'An allocation group must be a whole number of stripe units, so this unit cannot be used on this disk.',
  ),
  trial(
    'A stripe on a plain disk',
    'sunit=256,swidth=1024',
    'The file system was made without a stripe and a mount cannot add one, so take out both options.',
  ),
  trial(
    'A stripe that cannot be saved',
    'sunit=16,swidth=64',
    'The new stripe applies to this mount, but is not saved on the disk.',
    { disk: DISKS.striped },
  ),
];

const QUOTA = [
  trial(
    'The first mount with quota',
    'prjquota',
    'XFS reads every inode to count what is in use, which takes a while on a full disk.',
  ),
  trial(
    'A mount that drops quota',
    '',
    'The last mount had quota and this one has none, so counting stops and must later begin afresh.',
    { disk: { quota: { user: 'enforced' } } },
  ),
  trial(
    'New quota on a protected device',
    'ro,prjquota',
    'Turning quota on means writing, so leave the quota options out or make the device writable.',
    { disk: { readOnlyDevice: true } },
  ),
  trial(
    'Other quota on a protected device',
    'ro,prjquota',
    'This mount cannot write a change of quota, so use the options that the message names.',
    { disk: { readOnlyDevice: true, quota: { user: 'enforced' } } },
  ),
  trial(
    'Other enforcement on a protected device',
    'ro,pqnoenforce',
    'A write to the log failed, here to save a change of enforcement on a protected device, so unmount and remove the cause.',
    { disk: { readOnlyDevice: true, quota: { project: 'enforced' } } },
  ),
  trial(
    'Group and project quota on V4',
    'grpquota,prjquota',
    'A V4 file system has room for only one of the two, so choose.',
    { disk: DISKS.v4 },
  ),
  trial(
    'Quota with a realtime section',
    'rtdev=/dev/loop2,prjquota',
    'The mount succeeds, but with no quota at all.',
    { disk: { realtime: true } },
  ),
];

const DISK = [
  trial(
    'A disk that is not XFS',
    '',
    'The device does not begin with an XFS superblock, so check that it is the right device and type.',
    { disk: { notXfs: true } },
  ),
  trial(
    'A feature that 4.4 can only read',
    '',
    'The disk has a feature newer than the kernel, so mount it with ro or use a newer kernel.',
    { disk: { features: ['finobt', 'reflink'] } },
  ),
  trial('A feature that 4.4 cannot read', '', 'No option helps: the disk needs a newer kernel.', {
    disk: { features: ['finobt', 'bigtime'] },
  }),
  trial('Sparse inodes', '', 'The feature is new in this kernel, and the mount goes on.', {
    disk: { features: ['finobt', 'sparse'] },
  }),
  trial(
    'Blocks larger than a page',
    '',
    'Linux 4.4 refuses blocks larger than a page, while 6.12 warns and goes on.',
    { disk: { bsize: 8192 } },
  ),
  trial(
    'Large blocks on V4',
    '',
    'Only V5 can have blocks larger than a page, so this disk needs a machine with larger pages.',
    { disk: { version: 4, bsize: 8192 } },
  ),
  trial(
    'Formats that are going away',
    '',
    'The mount goes on, but plan to copy the data to a newly made file system.',
    { disk: { version: 4, features: ['ascii-ci'] }, firstSinceBoot: true },
  ),
  trial(
    'Time stamps that end in 2038',
    [['mount'], ['umount'], ['mount', 'ro'], ['remount', 'rw']],
    'The disk lacks the bigtime feature, which does no harm until that date.',
    { showsTimeLimit: true },
  ),
  trial('A realtime section that is not named', '', 'Name the realtime section’s device with rtdev.', {
    disk: { realtime: true },
  }),
  trial(
    'One device for two jobs',
    'logdev=/dev/loop1,rtdev=/dev/loop1',
    'Give the realtime section a device of its own.',
    { disk: { externalLog: true, realtime: true } },
  ),
  trial('DAX on an ordinary disk', 'dax', 'DAX needs persistent memory, so the mount goes on without it.'),
  trial('DAX with small blocks', 'dax', 'DAX needs blocks of one page, so the mount goes on without it.', {
    disk: { bsize: 2048, daxDevice: true },
  }),
  trial(
    'A device that cannot discard',
    'discard',
    'The mount goes on without the option, which you can take out.',
    { disk: { noDiscard: true } },
  ),
];

const REMOUNTS = [
  trial(
    'Bad sizes on a remount',
    remounts('logbufs=12', 'logbsize=48k', 'allocsize=1k'),
    'With no device named, the complaint comes from a remount, which checks even the sizes that it cannot change.',
  ),
  trial(
    'Bad pairs on a remount',
    remounts('sunit=256', 'noalign,sunit=256,swidth=1024', 'noattr2'),
    'A remount checks its options together, including those that mount(8) adds from the fstab or the current mount.',
  ),
  trial(
    'Remounting after norecovery',
    [
      ['mount', 'ro,norecovery'],
      ['remount', 'rw'],
      ['syscall', { flags: ['remount'] }],
    ],
    'A mount that skipped its log cannot become writable, so unmount it and mount it afresh.',
  ),
  trial(
    'Remounting a newer disk for writing',
    [
      ['mount', 'ro'],
      ['remount', 'rw'],
    ],
    'The disk has a feature that this kernel can only read, so writing needs a newer kernel.',
    { disk: { features: ['finobt', 'reflink'] } },
  ),
  trial(
    'A second mount that is read-only',
    [['mount'], ['mount', 'ro', { at: '/srv' }]],
    'The device is mounted already, and the two mounts must agree on ro or rw.',
  ),
];

const SYSCTLS = [
  trial(
    'A deprecated sysctl',
    [['sysctl', 'irix_symlink_mode', 1]],
    'The write still works, but take the setting out before a later kernel drops it.',
    { rule: 'sysctl-names' },
  ),
  trial(
    'Clearing the statistics',
    [['sysctl', 'stats_clear', 1]],
    'Something wrote 1 to stats_clear, so the statistics start again from zero.',
  ),
];

export const MESSAGES = tabulate('xfs', [
  ['Words and values', WORDS],
  ['The log', LOG],
  ['Recovery and snapshots', RECOVERY],
  ['Stripes', STRIPES],
  ['Quota', QUOTA],
  ['The disk and its devices', DISK],
  ['Remounts and second mounts', REMOUNTS],
  ['Sysctls', SYSCTLS],
]);
