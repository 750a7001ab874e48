import type { KernelVersion } from '../../engine.ts';
import type { Support } from '../kernels.ts';

/** A setting under `fs.xfs`. */
export interface Sysctl {
  name: string;
  min: number;
  default: number;
  max: Record<KernelVersion, number>;
  status: Record<KernelVersion, Support>;
  unit?: 'centiseconds' | 'seconds';
  /** The sysctl whose value this is another name for. */
  aliasOf?: string;
}

const DEPRECATED = { status: { '4.4': 'current', '6.12': 'deprecated' } } as const;

function sysctl(name: string, min: number, usual: number, max: number, more: Partial<Sysctl> = {}): Sysctl {
  return {
    name,
    min,
    default: usual,
    max: { '4.4': max, '6.12': max },
    status: { '4.4': 'current', '6.12': 'current' },
    ...more,
  };
}

/** Every sysctl that either kernel has, with its range and default. */
export const SYSCTLS: readonly Sysctl[] = [
  sysctl('xfssyncd_centisecs', 100, 3000, 720_000, { unit: 'centiseconds' }),
  sysctl('filestream_centisecs', 1, 3000, 360_000, { unit: 'centiseconds' }),
  sysctl('speculative_prealloc_lifetime', 1, 300, 86_400, { unit: 'seconds' }),
  sysctl('speculative_cow_prealloc_lifetime', 1, 300, 86_400, {
    unit: 'seconds',
    aliasOf: 'speculative_prealloc_lifetime',
    status: { '4.4': 'absent', '6.12': 'deprecated' },
  }),
  sysctl('error_level', 0, 3, 11),
  sysctl('rotorstep', 1, 1, 255),
  sysctl('panic_mask', 0, 0, 255, { max: { '4.4': 255, '6.12': 511 } }),
  sysctl('stats_clear', 0, 0, 1),
  sysctl('irix_symlink_mode', 0, 0, 1, DEPRECATED),
  sysctl('irix_sgid_inherit', 0, 0, 1, DEPRECATED),
  sysctl('inherit_sync', 0, 1, 1),
  sysctl('inherit_nodump', 0, 1, 1),
  sysctl('inherit_noatime', 0, 1, 1),
  sysctl('inherit_nosymlinks', 0, 0, 1),
  sysctl('inherit_nodefrag', 0, 1, 1),
];

/** The sysctls that went in Linux 4.0. */
export const REMOVED_SYSCTLS: readonly string[] = ['xfsbufd_centisecs', 'age_buffer_centisecs'];

/** The bits of `panic_mask`, lowest first, without their `XFS_PTAG_`. Linux 4.4 lacks the last. */
export const PANIC_TAGS: readonly string[] = [
  'IFLUSH',
  'LOGRES',
  'AILDELETE',
  'ERROR_REPORT',
  'SHUTDOWN_CORRUPT',
  'SHUTDOWN_IOERROR',
  'SHUTDOWN_LOGERROR',
  'FSBLOCK_ZERO',
  'VERIFIER_ERROR',
];

export const SYSCTL_PREFIX = 'fs.xfs.';
