import type { Geometry } from '../../engines/xfs/index.ts';
import type { Place } from '../../text/errors.ts';

/** A mount that the input asks for or shows. */
export interface MountItem {
  kind: 'mount';
  form: 'fstab' | 'command' | 'listing' | 'options';
  place: Place;
  source?: string;
  target: string;
  type: string;
  options: string;
  /** The input's own line, with other options. */
  rewrite: (options: string) => string;
}

/** A sysctl setting, as a line of sysctl.conf. */
export interface SysctlItem {
  kind: 'sysctl';
  place: Place;
  text: string;
}

/** The output of xfs_info or mkfs.xfs. */
export interface InfoItem {
  kind: 'info';
  place: Place;
  geometry: Geometry;
  /** The device, and the argument of the command above it. */
  names: string[];
  /** What it calls the log's and the realtime section's devices. */
  logdev?: string;
  rtdev?: string;
}

/** A line that cannot be read. */
export interface Problem {
  kind: 'problem';
  place: Place;
  text: string;
  reason: string;
  /** The line as it was probably meant. */
  meant?: MountItem;
}

export type Item = MountItem | SysctlItem | InfoItem | Problem;

/** The mount point of options that come without one. */
export const STAND_IN_TARGET = '/mnt';

export function bareOptions(options: string, place: Place): MountItem {
  return {
    kind: 'mount',
    form: 'options',
    place,
    target: STAND_IN_TARGET,
    type: 'xfs',
    options,
    rewrite: (others) => others,
  };
}
