import type { Disk, QuotaType } from './disk.ts';
import type { MountFlag } from './flags.ts';
import { PAGE_SIZE, SECTOR_SIZE } from './geometry.ts';
import type { Traits } from './kernels.ts';
import { isReadOnly, type Machine, type Mounted, type Settings } from './machine.ts';
import type { Switch } from './options.ts';

export const QUOTA_WORDS: Readonly<Record<QuotaType, { enforced: string; counted: string }>> = {
  user: { enforced: 'usrquota', counted: 'uqnoenforce' },
  project: { enforced: 'prjquota', counted: 'pqnoenforce' },
  group: { enforced: 'grpquota', counted: 'gqnoenforce' },
};

const SHARED_FLAGS: readonly MountFlag[] = ['sync', 'dirsync', 'mand', 'lazytime'];
const POINT_FLAGS: readonly MountFlag[] = [
  'nosuid',
  'nodev',
  'noexec',
  'noatime',
  'nodiratime',
  'relatime',
  'nosymfollow',
];
const SWITCHES: readonly Switch[] = [
  'ikeep',
  'wsync',
  'noalign',
  'swalloc',
  'nouuid',
  'norecovery',
  'attr2',
  'filestreams',
  'grpid',
  'discard',
];

/** The allocsize in force, if one is set. */
export function allocationBytes({ bsize }: Disk, { allocExponent }: Settings): number | undefined {
  return allocExponent === undefined ? undefined : Math.max(2 ** allocExponent, bsize);
}

export function logBuffersOf({ logbufs, logbsize }: Settings): { count: number; bytes: number } {
  return { count: logbufs > 0 ? logbufs : 8, bytes: logbsize > 0 ? logbsize : 32768 };
}

/** What stat(2) gives as st_blksize. */
export function preferredIoSize(disk: Disk, { settings, stripe }: Mounted): number {
  const large = stripe ? stripe.swidth * disk.bsize : allocationBytes(disk, settings);
  return settings.switches.has('largeio') && large !== undefined ? large : Math.max(PAGE_SIZE, disk.bsize);
}

function lastSwitches(kernel: Traits, { switches, dax }: Settings): string[] {
  return kernel.printOrder.flatMap((name) => {
    if (name === 'dax') return dax === 'inode' ? [] : kernel.hasDaxModes ? `dax=${dax}` : 'dax';
    return (name === 'inode64' ? !switches.has('inode32') : switches.has(name)) ? name : [];
  });
}

function valueOptions({ kernel, disk }: Machine, { settings, stripe }: Mounted): string[] {
  const buffers = logBuffersOf(settings);
  const isPrinted = (given: number): boolean => given !== -1 || kernel.printsLogDefaults;
  const inKiB = (bytes: number | undefined): string | undefined => (bytes ? `${bytes / 1024}k` : undefined);
  const values = {
    allocsize: inKiB(allocationBytes(disk, settings)),
    logbufs: isPrinted(settings.logbufs) ? buffers.count : undefined,
    logbsize: isPrinted(settings.logbsize) ? inKiB(buffers.bytes) : undefined,
    logdev: settings.logdev,
    rtdev: settings.rtdev,
    sunit: stripe && (stripe.sunit * disk.bsize) / SECTOR_SIZE,
    swidth: stripe && (stripe.swidth * disk.bsize) / SECTOR_SIZE,
  };
  return Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
}

function quotaOptions(kernel: Traits, { quota }: Settings): string[] {
  const words = (Object.keys(QUOTA_WORDS) as QuotaType[]).flatMap((type) => {
    const limits = quota[type];
    return limits
      ? QUOTA_WORDS[type][type === 'user' && !kernel.printsUqnoenforce ? 'enforced' : limits]
      : [];
  });
  return words.length > 0 ? words : ['noquota'];
}

/** The fourth field of /proc/mounts. */
export function printedOptions(machine: Machine, mounted: Mounted, at: string): string {
  const { settings, flags, points } = mounted;
  return [
    isReadOnly(mounted, at) ? 'ro' : 'rw',
    ...SHARED_FLAGS.filter((flag) => flags.has(flag)),
    ...POINT_FLAGS.filter((flag) => points.get(at)?.has(flag)),
    ...SWITCHES.filter((name) => settings.switches.has(name)),
    ...lastSwitches(machine.kernel, settings),
    ...valueOptions(machine, mounted),
    ...quotaOptions(machine.kernel, settings),
  ].join(',');
}

/** What can be seen of a mount point. Both fields are absent if nothing is mounted there. */
export interface MountView {
  /** The fourth field of /proc/mounts. */
  options?: string;
  /** st_blksize. It is absent if the file system has shut down. */
  blksize?: number;
}

export function describeMount(machine: Machine, at: string): MountView {
  const { mounted, disk } = machine;
  if (!mounted?.points.has(at)) return {};
  const options = printedOptions(machine, mounted, at);
  return mounted.isShutDown ? { options } : { options, blksize: preferredIoSize(disk, mounted) };
}
