import type { KernelVersion } from '../engine.ts';
import type { QuotaType } from './disk.ts';
import type { Support } from './kernels.ts';

export type Switch =
  | 'wsync'
  | 'noalign'
  | 'swalloc'
  | 'nouuid'
  | 'norecovery'
  | 'filestreams'
  | 'grpid'
  | 'ikeep'
  | 'largeio'
  | 'discard'
  | 'inode32'
  | 'attr2'
  | 'noattr2'
  | 'nobarrier';

/** What an option does to the mount. */
export type Effect =
  | { kind: 'switch'; setting: Switch; on: boolean }
  | { kind: 'quota'; setting: QuotaType; limits: 'enforced' | 'counted' }
  | { kind: 'noquota'; setting: 'noquota' }
  | { kind: 'dax'; setting: 'dax' }
  | { kind: 'number'; setting: 'logbufs' | 'sunit' | 'swidth' }
  | { kind: 'size'; setting: 'logbsize' | 'allocsize' }
  | { kind: 'path'; setting: 'logdev' | 'rtdev' };

/** A word that XFS knows, or once knew. */
export interface MountOption {
  name: string;
  /** Absent for an option that both kernels have lost. */
  effect?: Effect;
  /** Finishes a sentence that begins with the name. */
  does: string;
  status: Record<KernelVersion, Support>;
}

const BOTH = { '4.4': 'current', '6.12': 'current' } as const;
const DEPRECATED = { '4.4': 'current', '6.12': 'deprecated' } as const;
const OLD_ONLY = { '4.4': 'current', '6.12': 'absent' } as const;
const NEITHER = { '4.4': 'absent', '6.12': 'absent' } as const;

const on = (setting: Switch): Effect => ({ kind: 'switch', setting, on: true });
const off = (setting: Switch): Effect => ({ kind: 'switch', setting, on: false });
const enforce = (setting: QuotaType): Effect => ({ kind: 'quota', setting, limits: 'enforced' });
const count = (setting: QuotaType): Effect => ({ kind: 'quota', setting, limits: 'counted' });

const ROWS: [names: string, effect: Effect | undefined, does: string, status?: MountOption['status']][] = [
  [
    'allocsize',
    { kind: 'size', setting: 'allocsize' },
    'fixes the space set aside beyond the end of a growing file',
  ],
  ['biosize', { kind: 'size', setting: 'allocsize' }, 'is an old name for allocsize', OLD_ONLY],
  ['attr2', on('attr2'), 'asks for the newer layout of extended attributes', DEPRECATED],
  ['noattr2', on('noattr2'), 'asks for the older layout of extended attributes', DEPRECATED],
  ['barrier', off('nobarrier'), 'flushes the drive’s cache when order matters', OLD_ONLY],
  ['nobarrier', on('nobarrier'), 'stops the flushing of the drive’s cache', OLD_ONLY],
  ['dax', { kind: 'dax', setting: 'dax' }, 'says whether files on persistent memory bypass the page cache'],
  ['discard', on('discard'), 'tells the device about blocks as they are freed'],
  ['nodiscard', off('discard'), 'does not tell the device about freed blocks'],
  ['filestreams', on('filestreams'), 'keeps the files of each directory in a region of their own'],
  ['grpid bsdgroups', on('grpid'), 'gives a new file the group of its directory'],
  ['nogrpid sysvgroups', off('grpid'), 'gives a new file the group of its creator'],
  ['ikeep', on('ikeep'), 'keeps clusters of inodes that have become empty', DEPRECATED],
  ['noikeep', off('ikeep'), 'frees clusters of inodes that have become empty', DEPRECATED],
  ['inode32', on('inode32'), 'keeps new inode numbers within 32 bits'],
  ['inode64', off('inode32'), 'lets new inodes go anywhere on the disk'],
  ['largeio', on('largeio'), 'advises programs to read and write in large pieces'],
  ['nolargeio', off('largeio'), 'advises programs to read and write a page at a time'],
  ['logbufs', { kind: 'number', setting: 'logbufs' }, 'sets the number of log buffers in memory'],
  ['logbsize', { kind: 'size', setting: 'logbsize' }, 'sets the size of each log buffer'],
  ['logdev', { kind: 'path', setting: 'logdev' }, 'names the device that holds the log'],
  ['rtdev', { kind: 'path', setting: 'rtdev' }, 'names the device that holds the realtime section'],
  ['noalign', on('noalign'), 'places data without regard to the stripe'],
  ['norecovery', on('norecovery'), 'leaves the log unreplayed'],
  ['nouuid', on('nouuid'), 'skips the check for a mounted file system with the same UUID'],
  ['noquota', { kind: 'noquota', setting: 'noquota' }, 'cancels every quota word before it'],
  ['uquota usrquota quota', enforce('user'), 'counts each user’s space and enforces the limits'],
  ['uqnoenforce qnoenforce', count('user'), 'counts each user’s space, with no limits'],
  ['gquota grpquota', enforce('group'), 'counts each group’s space and enforces the limits'],
  ['gqnoenforce', count('group'), 'counts each group’s space, with no limits'],
  ['pquota prjquota', enforce('project'), 'counts each project’s space and enforces the limits'],
  ['pqnoenforce', count('project'), 'counts each project’s space, with no limits'],
  ['sunit', { kind: 'number', setting: 'sunit' }, 'sets the stripe unit, in 512-byte sectors'],
  ['swidth', { kind: 'number', setting: 'swidth' }, 'sets the stripe width, in 512-byte sectors'],
  ['swalloc', on('swalloc'), 'grows large files by whole stripe widths'],
  ['wsync', on('wsync'), 'makes each create, rename and unlink wait for the disk'],
  ['delaylog nodelaylog', undefined, 'chose a way of logging, and only one is left', NEITHER],
  ['ihashsize', undefined, 'sized a table of inodes that no longer exists', NEITHER],
  ['irixsgid', undefined, 'gave way to the sysctl irix_sgid_inherit', NEITHER],
  ['osyncisdsync osyncisosync', undefined, 'chose what O_SYNC means', NEITHER],
];

/** Every mount option of XFS: current, deprecated and removed. */
export const OPTIONS: readonly MountOption[] = ROWS.flatMap(([names, effect, does, status = BOTH]) =>
  names.split(' ').map((name) => ({ name, ...(effect && { effect }), does, status })),
);

export const OPTIONS_BY_NAME: ReadonlyMap<string, MountOption> = new Map(
  OPTIONS.map((option) => [option.name, option]),
);

export const takesValue = ({ effect }: MountOption): boolean =>
  effect?.kind === 'number' || effect?.kind === 'size' || effect?.kind === 'path';

/** Cuts a word at its first `=`. Without one, there is no value. */
export function keyAndValue(word: string): [key: string, value: string | undefined] {
  const at = word.indexOf('=');
  return at < 0 ? [word, undefined] : [word.slice(0, at), word.slice(at + 1)];
}
