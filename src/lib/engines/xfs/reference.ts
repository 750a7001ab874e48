// What only the reference page needs. The engine does not import this file, so no page downloads it.
import { literal, quoted } from '../../text/literal.ts';
import { KERNELS } from '../engine.ts';
import { type Disk, DISKS } from './disk.ts';

export interface OptionNotes {
  /** The options that the entry covers. */
  names: string[];
  /** The one that applies if none is given. */
  usual?: string;
  text: string;
  /** What to mount with, for a name that does nothing on its own. */
  example?: (name: string) => string;
  disk?: Partial<Disk>;
}

const withValue =
  (value: string) =>
  (name: string): string =>
    `${name}=${value}`;

export const OPTION_NOTES: readonly OptionNotes[] = [
  {
    names: ['allocsize', 'biosize'],
    example: withValue('1m'),
    text: 'While a file grows, XFS sets aside space beyond its end, so that it stays in one piece. Normally the amount adapts to how the file is written, starting from 64 KiB. This option fixes it, at a power of two from one page to 1 GiB.',
  },
  {
    names: ['attr2', 'noattr2'],
    disk: DISKS.v4,
    text: 'Whether small extended attributes and file data share the inode’s spare room flexibly. The disk remembers the newer layout once an attribute has been changed with it, and that becomes the default. A V5 disk always has it.',
  },
  {
    names: ['barrier', 'nobarrier'],
    usual: 'barrier',
    text: 'Whether XFS flushes the drive’s write cache when it writes its log or is asked to sync. That is what makes a write cache safe in a power cut. New kernels always do it.',
  },
  {
    names: ['dax'],
    text: 'Lets programs reach files on persistent memory without the page cache. Linux 6.12 also takes dax=always, dax=never and dax=inode, its default.',
  },
  {
    names: ['discard', 'nodiscard'],
    usual: 'nodiscard',
    text: 'Whether the device is told about each block that is freed. An SSD, a thin volume or a virtual disk can then reuse it. This can slow a machine badly, so running fstrim now and then is the usual choice.',
  },
  {
    names: ['filestreams'],
    text: 'Gives each directory’s files a region of the disk to themselves, which suits several streams being recorded at once. Without the option, only directories with the filestream flag work this way.',
  },
  {
    names: ['grpid', 'bsdgroups', 'nogrpid', 'sysvgroups'],
    usual: 'nogrpid',
    text: 'With grpid, a new file always takes its directory’s group. Otherwise it takes its creator’s, unless the directory is setgid.',
  },
  {
    names: ['ikeep', 'noikeep'],
    usual: 'noikeep',
    text: 'Inodes are made in clusters. This says whether a cluster stays on the disk when its last file is deleted, or becomes free space again.',
  },
  {
    names: ['inode32', 'inode64'],
    usual: 'inode64',
    disk: DISKS.large,
    text: 'Whether new inodes are confined to the part of the disk where their numbers fit in 32 bits. Use inode32 only for old programs that fail on larger numbers.',
  },
  {
    names: ['largeio', 'nolargeio'],
    usual: 'nolargeio',
    disk: DISKS.striped,
    text: 'What stat(2) advises as the size of a read or a write. It is normally one page. With largeio it is the stripe width or, without a stripe, the allocsize.',
  },
  {
    names: ['logbufs'],
    example: withValue('4'),
    text: 'How many log buffers are kept in memory, from 2 to 8. The default is 8. Fewer save memory, and slow down work that changes many files.',
  },
  {
    names: ['logbsize'],
    example: withValue('256k'),
    text: 'The size of each log buffer: 16k or 32k, and on a version 2 log also 64k, 128k or 256k. The default is 32k, or the log’s stripe unit if that is larger.',
  },
  {
    names: ['logdev'],
    example: withValue('/dev/loop1'),
    disk: { externalLog: true },
    text: 'Where the log is, if mkfs.xfs put it on a device of its own.',
  },
  {
    names: ['rtdev'],
    example: withValue('/dev/loop2'),
    disk: { realtime: true },
    text: 'Where the realtime section is, if the file system has one.',
  },
  {
    names: ['noalign'],
    disk: DISKS.striped,
    text: 'Stops XFS from starting data at the boundaries of stripe units. It means nothing on a disk that was made without a stripe.',
  },
  {
    names: ['norecovery'],
    example: (name) => `ro,${name}`,
    disk: { dirtyLog: true },
    text: 'Mounts without replaying the log, and so only read-only. After a crash, some files and directories may then be out of reach.',
  },
  {
    names: ['nouuid'],
    disk: { twin: 'mounted' },
    text: 'Mounts even if a file system with the same UUID is mounted. It is for snapshots, often together with norecovery.',
  },
  {
    names: ['noquota'],
    example: (name) => `uquota,${name}`,
    text: 'Turns off the counting and the limits that earlier words asked for.',
  },
  {
    names: ['uquota', 'usrquota', 'quota', 'uqnoenforce', 'qnoenforce'],
    text: 'Counts the space of each user. The noenforce forms only count, and the others also hold users to the limits set with xfs_quota(8).',
  },
  { names: ['gquota', 'grpquota', 'gqnoenforce'], text: 'The same for each group.' },
  {
    names: ['pquota', 'prjquota', 'pqnoenforce'],
    text: 'The same for each project, which is usually a directory tree.',
  },
  {
    names: ['sunit', 'swidth'],
    example: () => 'sunit=128,swidth=640',
    disk: DISKS.striped,
    text: 'The stripe unit and width in 512-byte sectors, always as a pair. They are needed only when a RAID has been reshaped, and work only on a disk that was made with a stripe.',
  },
  {
    names: ['swalloc'],
    disk: DISKS.striped,
    text: 'Once a file is larger than one stripe, it grows by whole stripe widths.',
  },
  {
    names: ['wsync'],
    text: 'Creating, renaming or removing a file returns only when the change is on the disk. A server that takes over from a failed one then shows clients the same names.',
  },
  {
    names: ['delaylog', 'nodelaylog'],
    text: 'Chose whether changes are gathered in memory before they are logged. They always are now.',
  },
  { names: ['ihashsize'], example: withValue('1024'), text: 'Sized a hash table of inodes, which is gone.' },
  { names: ['irixsgid'], text: 'Did what the sysctl irix_sgid_inherit does.' },
  { names: ['osyncisdsync', 'osyncisosync'], text: 'Chose whether O_SYNC also waits for time stamps.' },
];

export const SYSCTL_NOTES: Readonly<Record<string, string>> = {
  xfssyncd_centisecs: 'How often XFS writes out metadata and tidies its caches, in hundredths of a second.',
  filestream_centisecs:
    'How often the regions of idle filestreams are given back, in hundredths of a second.',
  speculative_prealloc_lifetime:
    'How often, in seconds, XFS looks for clean files with unused space set aside, and frees it.',
  speculative_cow_prealloc_lifetime: 'A second name for the same value.',
  error_level:
    'How much is reported about an internal error, such as a shutdown: 0 is off, 1 is low and 5 is high, with backtraces.',
  rotorstep:
    'With inode32, how many new files get their data in one allocation group before the next group has its turn.',
  panic_mask: 'Which kinds of fault crash the kernel on the spot, one bit each. It is for debugging only.',
  stats_clear: 'Writing 1 zeroes the statistics in /proc/fs/xfs/stat. It reads as 0 again at once.',
  irix_symlink_mode: 'At 1, the umask applies to the mode of a new symbolic link, which is otherwise 0777.',
  irix_sgid_inherit: 'At 1, a new file loses its setgid bit if its creator is not in its group.',
  inherit_sync: 'Whether new files take their directory’s sync flag.',
  inherit_nodump: 'Whether new files take their directory’s nodump flag.',
  inherit_noatime: 'Whether new files take their directory’s noatime flag.',
  inherit_nosymlinks: 'Whether new files take their directory’s nosymlinks flag.',
  inherit_nodefrag: 'Whether new files take their directory’s nodefrag flag.',
};

/** A scenario that makes the same calls on both kernels. */
function onBothKernels(call: string, disk?: Partial<Disk>): string {
  const names = KERNELS.map((kernel) => `linux${kernel.replace('.', '')}`);
  return [
    "import { Xfs } from 'kernel-playground/xfs';",
    '',
    ...KERNELS.map((kernel, at) => `const ${names[at]} = new Xfs(${literal({ kernel, disk })});`),
    '',
    ...names.map((name) => `${name}.${call};`),
    '',
  ].join('\n');
}

export const mountScript = (options: string, disk?: Partial<Disk>): string =>
  onBothKernels(`mount(${quoted(options)})`, disk);

export const sysctlScript = (name: string, value: number): string =>
  onBothKernels(`sysctl(${quoted(name)}, ${value})`);
