/** The features that mkfs.xfs can put on a disk and that matter to a mount. */
export const FEATURES = [
  'finobt',
  'sparse',
  'rmapbt',
  'reflink',
  'bigtime',
  'inobtcount',
  'nrext64',
  'ascii-ci',
] as const;

/** A feature of the disk's format. */
export type Feature = (typeof FEATURES)[number];

export const QUOTA_TYPES = ['user', 'group', 'project'] as const;

/** Whose use of space a quota counts. */
export type QuotaType = (typeof QUOTA_TYPES)[number];

/** The quota types that are on, each with its limits enforced or its use only counted. */
export type Quota = Partial<Record<QuotaType, 'enforced' | 'counted'>>;

/** A file system as mkfs.xfs made it: all that `xfs_info` tells. */
export interface Geometry {
  /** 5 has checksums (`crc=1`), and 4 does not. */
  version: 4 | 5;
  attr2: boolean;
  /** The sizes of a block, a sector and an inode, in bytes. */
  bsize: number;
  sectsz: number;
  isize: number;
  /** How many allocation groups there are, and the size of one in blocks. */
  agcount: number;
  agsize: number;
  /** The stripe unit and width in blocks, or 0 for none. The mount options count 512-byte sectors instead. */
  sunit: number;
  swidth: number;
  logVersion: 1 | 2;
  /** The log's stripe unit in bytes, or 0 for none. */
  logSunit: number;
  features: readonly Feature[];
  externalLog: boolean;
  realtime: boolean;
}

/** A file system, the state in which it was left, and the device that it is on. */
export interface Disk extends Geometry {
  device: string;
  uuid: string;
  /** The root inode's number. By default, where mkfs.xfs puts it for this geometry. */
  rootino?: number;
  /** The device holds no XFS at all. */
  notXfs: boolean;
  /** The log holds changes that have not reached their place, as after a crash or in a snapshot. */
  dirtyLog: boolean;
  /** The quota of the last mount that saved it. */
  quota: Quota;
  readOnlyDevice: boolean;
  noDiscard: boolean;
  /** The device is persistent memory. No such device was recorded. */
  daxDevice: boolean;
  /** Whether a copy with the same UUID is mounted, and if so whether with `nouuid`. */
  twin: 'none' | 'mounted' | 'nouuid';
}

/** The disk that you get unless you say otherwise: a clean V5 of 512 MiB that both kernels can mount. */
export const DEFAULT_DISK: Readonly<Disk> = {
  device: '/dev/loop0',
  uuid: '11111111-2222-3333-4444-555555555555',
  version: 5,
  attr2: true,
  bsize: 4096,
  sectsz: 512,
  isize: 512,
  agcount: 4,
  agsize: 32768,
  sunit: 0,
  swidth: 0,
  logVersion: 2,
  logSunit: 0,
  features: ['finobt'],
  externalLog: false,
  realtime: false,
  notXfs: false,
  dirtyLog: false,
  quota: {},
  readOnlyDevice: false,
  noDiscard: false,
  daxDevice: false,
  twin: 'none',
};

/** Disks to start from, as in `new Xfs({ disk: { ...DISKS.striped, dirtyLog: true } })`. */
export const DISKS = {
  /** What mkfs.xfs 6.1 makes when it is given no options. */
  modern: { features: ['finobt', 'sparse', 'reflink', 'bigtime', 'inobtcount'] },
  /** The old format without checksums: `-m crc=0`. */
  v4: { version: 4, isize: 256, features: [] },
  /** A RAID of four data disks with chunks of 64 KiB: `-d su=64k,sw=4`. */
  striped: { agcount: 8, agsize: 32752, sunit: 16, swidth: 64, logSunit: 65536 },
  /** 4 TiB, which is enough for inode numbers of more than 32 bits. */
  large: { agsize: 268435455 },
} as const satisfies Record<string, Partial<Disk>>;

/** The fields in which a disk is not the default one: the shortest way to ask for it. */
export function unusualFields(disk: Partial<Disk>): Partial<Disk> {
  const isUnusual = ([field, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(DEFAULT_DISK[field as keyof Disk]);
  return Object.fromEntries(Object.entries(disk).filter(isUnusual));
}
