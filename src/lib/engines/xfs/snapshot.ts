import { counted, listed } from '../../text/phrases.ts';
import type { KernelVersion, LogLine } from '../engine.ts';
import type { Attempt, Errno, SystemCall } from './attempt.ts';
import type { Disk } from './disk.ts';
import type { FilesSnapshot } from './files.ts';
import { isLarge, type Stripe } from './geometry.ts';
import type { Machine } from './machine.ts';
import { typesOf } from './mounting/quota.ts';
import { allocationBytes, describeMount, logBuffersOf, type MountView } from './proc-mounts.ts';
import { inBytes, roughSize } from './units.ts';
import type { OptionVerdict } from './verdicts.ts';

/** The latest mount, remount or unmount, as far as it has got. */
export interface AttemptSnapshot {
  action: 'mount' | 'remount' | 'umount';
  at: string;
  /** Absent while the call is under way. */
  errno?: Errno | null;
  reason?: string;
  verdicts: OptionVerdict[];
  calls: SystemCall[];
  log: LogLine[];
  stderr: string;
}

/** What the latest mount or remount was asked to do. */
export interface MountRequest {
  at: string;
  options: string;
  /** The options of the fstab's line, if the call started from one. */
  fstabOptions?: string;
}

/** Everything there is to see of a machine. */
export interface XfsSnapshot extends FilesSnapshot {
  kernel: KernelVersion;
  disk: Disk;
  /** Whether the disk has room for inode numbers of more than 32 bits. */
  isLarge: boolean;
  mounts: (MountView & { at: string })[];
  /** The stripe of the mounted file system, in blocks. */
  stripe?: Stripe;
  /** The log buffers of the mounted file system. */
  logBuffers?: { count: number; bytes: number };
  /** Its allocsize in bytes, if it has one. */
  allocsize?: number;
  request?: MountRequest;
  attempt?: AttemptSnapshot;
  sysctls: Record<string, number>;
}

export function snapshotOf(
  machine: Machine,
  attempt: Attempt | undefined,
  rest: FilesSnapshot & Pick<XfsSnapshot, 'sysctls' | 'request'>,
): XfsSnapshot {
  const { kernel, disk, mounted } = machine;
  const mounts = Array.from(mounted?.points.keys() ?? [], (at) => ({ at, ...describeMount(machine, at) }));
  const snapshot: XfsSnapshot = {
    kernel: kernel.version,
    disk,
    isLarge: isLarge(disk),
    mounts,
    ...rest,
  };
  if (mounted) {
    snapshot.stripe = mounted.stripe;
    snapshot.logBuffers = logBuffersOf(mounted.settings);
    snapshot.allocsize = allocationBytes(disk, mounted.settings);
  }
  if (attempt) {
    const { action, at, errno, reason, verdicts, calls, log, stderr } = attempt;
    snapshot.attempt = {
      action,
      at,
      verdicts,
      calls,
      log,
      stderr,
      ...(errno !== undefined && { errno }),
      ...(reason && { reason }),
    };
  }
  return structuredClone(snapshot);
}

/** A disk in words, such as "a V5 file system of 512 MiB with 4 KiB blocks and finobt". */
export function describeDisk(disk: Disk): string {
  if (disk.notXfs) return 'a device that holds no XFS';
  const traits = [
    `${inBytes(disk.bsize)} blocks`,
    ...disk.features,
    disk.sunit > 0 &&
      `a stripe of ${counted(disk.swidth / disk.sunit, 'unit')} of ${inBytes(disk.sunit * disk.bsize)}`,
    disk.externalLog && 'an external log',
    disk.realtime && 'a realtime section',
    disk.dirtyLog && 'a dirty log',
    typesOf(disk.quota).length > 0 && `${listed(typesOf(disk.quota))} quota`,
    disk.twin !== 'none' && 'a mounted copy',
  ];
  const device = disk.readOnlyDevice ? ', on a write-protected device' : '';
  return `a V${disk.version} file system of ${roughSize(disk)} with ${listed(traits.filter((trait) => trait !== false))}${device}`;
}
