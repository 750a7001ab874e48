import type { Disk, Feature, Quota } from './disk.ts';
import type { MountFlag } from './flags.ts';
import type { Stripe } from './geometry.ts';
import type { Traits } from './kernels.ts';
import type { Switch } from './options.ts';

/** What the options of a mount add up to. */
export interface Settings {
  switches: Set<Switch>;
  quota: Quota;
  dax: 'always' | 'never' | 'inode';
  /** These two are −1 unless they were given. */
  logbufs: number;
  logbsize: number;
  /** In sectors. */
  sunit: number;
  swidth: number;
  /** All that is kept of `allocsize`: a power of two. */
  allocExponent?: number;
  logdev?: string;
  rtdev?: string;
}

/** The file system in memory, from its first mount to its last unmount. */
export interface Mounted {
  settings: Settings;
  flags: Set<MountFlag>;
  /** Each mount point with its own flags. */
  points: Map<string, Set<MountFlag>>;
  stripe?: Stripe;
  /** Changes to the superblock that wait for a chance to be written. */
  toSave: { stripe?: Stripe; attr2?: false };
  wasWritable: boolean;
  isShutDown: boolean;
  warnedOf2038: boolean;
}

export interface Machine {
  kernel: Traits;
  disk: Disk;
  blockDevices: ReadonlySet<string>;
  /** The warnings that come once for each boot, and have not come yet. */
  pendingWarnings: Set<'v4' | Feature>;
  mounted?: Mounted;
}

export function unmounted(flags: Iterable<MountFlag>): Mounted {
  return {
    settings: {
      switches: new Set(),
      quota: {},
      dax: 'inode',
      logbufs: -1,
      logbsize: -1,
      sunit: 0,
      swidth: 0,
    },
    flags: new Set(flags),
    points: new Map(),
    toSave: {},
    wasWritable: false,
    isShutDown: false,
    warnedOf2038: false,
  };
}

export const isReadOnly = ({ flags, points }: Mounted, at: string): boolean =>
  flags.has('ro') || points.get(at)?.has('ro') === true;

/** The name by which the kernel's log knows the device. */
export const deviceName = ({ device }: Disk): string => device.slice(device.lastIndexOf('/') + 1);
