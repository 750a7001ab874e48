import {
  asBoolean,
  asFields,
  asInteger,
  asList,
  asOneOf,
  asString,
  refuse,
  UsageError,
} from '../arguments.ts';
import { KERNELS, type KernelVersion } from '../engine.ts';
import { DEFAULT_DISK, type Disk, FEATURES, type Quota, QUOTA_TYPES } from './disk.ts';
import { type FileRequest, INODE_FLAGS, USUAL_REQUEST } from './file-request.ts';
import { BIND_WORDS, splitOptions } from './flags.ts';
import { rootInode } from './geometry.ts';
import { TRAITS } from './kernels.ts';
import type { Machine } from './machine.ts';

/** How to set up a machine. Every field has a default. */
export interface XfsOptions {
  /** `'6.12'` by default. */
  kernel?: KernelVersion;
  /** How the disk differs from `DEFAULT_DISK`. */
  disk?: Partial<Disk>;
  /** The other block devices, for `logdev` and `rtdev`: /dev/loop1 and /dev/loop2 by default. */
  blockDevices?: readonly string[];
  /** Whether the warnings that come once for each boot are still to come. By default they are past. */
  firstSinceBoot?: boolean;
}

/** For `create`. Every field has a default. */
export interface CreateOptions extends Partial<Omit<FileRequest, 'parent'>> {
  parent?: Partial<FileRequest['parent']>;
}

/** The kernel copies one page of a path or of the options, with its terminating zero. */
const LONGEST_ARGUMENT = 4095;

export const asText = (name: string, value: unknown): string => asString(name, value, LONGEST_ARGUMENT);

export function asOptions(name: string, value: unknown): string[] {
  const words = splitOptions(asText(name, value));
  const bind = words.find((word) => BIND_WORDS.includes(word));
  if (bind)
    throw new UsageError(
      `“${bind}” reuses a tree that is already mounted. XFS has no part in that, so it is not modelled.`,
    );
  return words;
}

type Check<Value> = (name: string, value: unknown) => Value;

const integer =
  (min: number, max: number = 2 ** 32 - 1): Check<number> =>
  (name, value) =>
    asInteger(name, value, min, max);
const oneOf =
  <const Choice>(choices: readonly Choice[]): Check<Choice> =>
  (name, value) =>
    asOneOf(name, value, choices);
const powerOfTwo = (lowest: number, highest: number): Check<number> =>
  oneOf(Array.from({ length: highest - lowest + 1 }, (_, at) => 2 ** (lowest + at)));

function asQuota(name: string, value: unknown): Quota {
  const given = asFields(name, value, QUOTA_TYPES);
  const types = QUOTA_TYPES.filter((type) => given[type] !== undefined);
  return Object.fromEntries(
    types.map((type) => [type, asOneOf(`${name}.${type}`, given[type], ['enforced', 'counted'])]),
  );
}

const DISK_CHECKS: { [Field in keyof Required<Disk>]: Check<Disk[Field]> } = {
  device: asText,
  uuid: asText,
  version: oneOf([4, 5]),
  attr2: asBoolean,
  bsize: powerOfTwo(9, 16),
  sectsz: powerOfTwo(9, 15),
  isize: powerOfTwo(8, 11),
  agcount: integer(1),
  agsize: integer(1, 2 ** 31),
  sunit: integer(0),
  swidth: integer(0),
  logVersion: oneOf([1, 2]),
  logSunit: integer(0, 262144),
  features: (name, value) => {
    const given = asList(name, value, oneOf(FEATURES));
    return FEATURES.filter((feature) => given.includes(feature));
  },
  externalLog: asBoolean,
  realtime: asBoolean,
  rootino: integer(1, Number.MAX_SAFE_INTEGER),
  notXfs: asBoolean,
  dirtyLog: asBoolean,
  quota: asQuota,
  readOnlyDevice: asBoolean,
  noDiscard: asBoolean,
  daxDevice: asBoolean,
  twin: oneOf(['none', 'mounted', 'nouuid']),
};

const DISK_FIELDS = Object.keys(DISK_CHECKS) as (keyof Disk)[];

export function asDisk(value: unknown): Disk {
  const given = asFields('disk', value, DISK_FIELDS);
  const disk: Disk = { ...DEFAULT_DISK, ...(given.version === 4 && { features: [] }), quota: {} };
  for (const field of DISK_FIELDS) {
    if (given[field] !== undefined)
      Object.assign(disk, { [field]: DISK_CHECKS[field](`disk.${field}`, given[field]) });
  }
  if (disk.sunit === 0 ? disk.swidth !== 0 : disk.swidth === 0 || disk.swidth % disk.sunit !== 0) {
    refuse('disk.swidth', `a multiple of disk.sunit (${disk.sunit}), and 0 only if that is 0`, disk.swidth);
  }
  const needsV5 = disk.version === 4 && disk.features.find((feature) => feature !== 'ascii-ci');
  if (needsV5) throw new UsageError(`disk.features has ${needsV5}, which needs disk.version 5.`);
  disk.rootino ??= rootInode(disk, disk.sunit);
  return disk;
}

export function asMachine(options: unknown): Machine {
  const given = asFields('options', options, ['kernel', 'disk', 'blockDevices', 'firstSinceBoot']);
  return {
    kernel: TRAITS[asOneOf('kernel', given.kernel ?? '6.12', KERNELS)],
    disk: asDisk(given.disk ?? {}),
    blockDevices: new Set(asList('blockDevices', given.blockDevices ?? ['/dev/loop1', '/dev/loop2'], asText)),
    pendingWarnings: new Set(
      asBoolean('firstSinceBoot', given.firstSinceBoot ?? false) ? ['v4', 'ascii-ci'] : [],
    ),
  };
}

function asMode(name: string, value: unknown): string {
  return typeof value === 'string' && /^0?[0-7]{1,4}$/.test(value)
    ? value
    : refuse(name, "an octal string such as '0644'", value);
}

export function asFileRequest(options: unknown): FileRequest {
  const given = asFields('options', options, ['type', 'mode', 'umask', 'uid', 'gid', 'groups', 'parent']);
  const parent = asFields('parent', given.parent ?? {}, ['gid', 'mode', 'flags']);
  const type = asOneOf('type', given.type ?? USUAL_REQUEST.type, ['file', 'dir', 'symlink']);
  const asId = integer(0);
  return {
    type,
    mode: asMode('mode', given.mode ?? (type === 'file' ? USUAL_REQUEST.mode : '0777')),
    umask: asMode('umask', given.umask ?? USUAL_REQUEST.umask),
    uid: asId('uid', given.uid ?? USUAL_REQUEST.uid),
    gid: asId('gid', given.gid ?? USUAL_REQUEST.gid),
    groups: asList('groups', given.groups ?? [], asId, 65536),
    parent: {
      gid: asId('parent.gid', parent.gid ?? USUAL_REQUEST.parent.gid),
      mode: asMode('parent.mode', parent.mode ?? USUAL_REQUEST.parent.mode),
      flags: asList('parent.flags', parent.flags ?? [], oneOf(INODE_FLAGS), INODE_FLAGS.length),
    },
  };
}
