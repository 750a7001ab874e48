import { asFields, asInteger, asList, asOneOf, asString, UsageError } from '../arguments.ts';
import { Engine, Narrator, type Step } from '../engine.ts';
import { Attempt, type Errno, named, type SystemCall } from './attempt.ts';
import type { Disk } from './disk.ts';
import { type CreateResult, Files, type DirectoriesResult, type WriteResult } from './files.ts';
import { MOUNT_FLAGS, type MountFlag } from './flags.ts';
import { findEntry, type Fstab, readFstab } from './fstab.ts';
import type { Machine } from './machine.ts';
import { runMount, runMountAt } from './mount-command.ts';
import { callKernel, conclude } from './mounting/system-call.ts';
import { unmount } from './mounting/unmount.ts';
import { describeMount, type MountView } from './proc-mounts.ts';
import { type Draft, RULES, type XfsDetail, type XfsNarrator } from './rules.ts';
import {
  asDisk,
  asFileRequest,
  asMachine,
  asOptions,
  asText,
  type CreateOptions,
  type XfsOptions,
} from './setup.ts';
import { describeDisk, type MountRequest, snapshotOf, type XfsSnapshot } from './snapshot.ts';
import { applyConf, type SysctlConfResult } from './sysctl/conf.ts';
import { type SysctlResult, SysctlStore } from './sysctl/store.ts';
import { SYSCTL_PREFIX } from './sysctl/table.ts';
import type { OptionVerdict } from './verdicts.ts';

/** The outcome of a mount(2) call. `options` and `blksize` are there whenever something is mounted, even after a refusal. */
export interface CallResult extends MountView {
  errno: Errno | null;
  /** Why it was refused. */
  reason?: string;
  /** The kernel's lines. */
  log: string[];
  verdicts: OptionVerdict[];
}

/** The outcome of running mount(8). If it finds no line in the fstab, `errno` is ENOENT and `calls` is empty. */
export interface MountResult extends CallResult {
  exit: number;
  stderr: string;
  calls: SystemCall[];
}

/** Which mount point a call is for. */
export interface Where {
  /** `/mnt` by default. */
  at?: string;
}

const DEFAULT_MOUNT_POINT = '/mnt';

const isOption = (word: string): boolean => word !== '' && word !== 'remount';

const asMountPoint = (where: unknown): string =>
  asText('at', asFields('where', where, ['at']).at ?? DEFAULT_MOUNT_POINT);

/**
 * A machine with Linux 4.4 or 6.12, mount(8), and one XFS disk.
 *
 * @example
 * const server = new Xfs({ kernel: '6.12' });
 * server.mount('noatime,nobarrier').errno; // 'EINVAL'
 * server.mount('noatime').options; // 'rw,noatime,attr2,inode64,…'
 */
export class Xfs extends Engine<XfsSnapshot, XfsDetail> {
  readonly #narrator: XfsNarrator;
  readonly #machine: Machine;
  readonly #sysctls: SysctlStore;
  readonly #files: Files;
  #fstab: Fstab = readFstab('');
  #request: MountRequest | undefined = undefined;
  #attempt: Attempt | undefined = undefined;

  /** A machine with nothing mounted, an empty fstab and the default sysctls. */
  constructor(options: XfsOptions = {}) {
    const narrator: XfsNarrator = new Narrator(RULES);
    super(narrator);
    this.#narrator = narrator;
    this.#machine = asMachine(options);
    this.#sysctls = new SysctlStore(this.#machine.kernel, narrator);
    this.#files = new Files(this.#machine, this.#sysctls, narrator);
  }

  /** Mounts the disk with options as an fstab has them: `mount -t xfs -o OPTIONS DEVICE /mnt`. */
  mount(options: string = '', where: Where = {}): MountResult {
    const words = asOptions('options', options);
    const attempt = this.#begin('mount', asMountPoint(where));
    this.#request = { at: attempt.at, options };
    return this.#commandResult(attempt, runMount(this.#machine, attempt, words));
  }

  /** `mount -o remount,OPTIONS /mnt`, which starts from the fstab's options or, without a line, the current ones. */
  remount(options: string = '', where: Where = {}): MountResult {
    return this.#mountAt(['remount', ...asOptions('options', options)], asMountPoint(where));
  }

  /** Unmounts, after which the disk shows what this mount has saved. */
  umount(where: Where = {}): { errno: Errno | null; log: string[] } {
    const attempt = this.#begin('umount', asMountPoint(where));
    const errno = attempt.follow(unmount(this.#machine, attempt));
    return { errno, log: attempt.log.map(({ text }) => text) };
  }

  /** Replaces /etc/fstab. Whatever device a line names, it is taken to be this machine's disk. */
  writeFstab(text: string): void {
    this.#fstab = readFstab(asString('text', text));
  }

  /** Mounts as the fstab says, with any further options after the line's own: `mount -o OPTIONS /mnt`. */
  mountFromFstab(options: string = '', where: Where = {}): MountResult {
    return this.#mountAt(asOptions('options', options), asMountPoint(where));
  }

  /** One mount(2) call, with no mount(8) in front of it. The flag `remount` makes it a remount. */
  syscall(call: Where & { flags?: readonly MountFlag[]; data?: string } = {}): CallResult {
    const given = asFields('call', call, ['flags', 'data', 'at']);
    const flags = new Set(
      asList('flags', given.flags ?? [], (name, flag) => asOneOf(name, flag, MOUNT_FLAGS)),
    );
    const data = asText('data', given.data ?? '').split(',');
    const attempt = this.#begin(flags.has('remount') ? 'remount' : 'mount', asMountPoint({ at: given.at }));
    this.#request = { at: attempt.at, options: [...flags, ...data].filter(isOption).join(',') };
    const words = data.filter((text) => text !== '').map((text) => attempt.addWord(text, 'xfs'));
    conclude(this.#machine, attempt, callKernel(this.#machine, attempt, flags, words));
    return this.#callResult(attempt);
  }

  /** Puts in another disk, given by how it differs from `DEFAULT_DISK`. Nothing is mounted afterwards. */
  useDisk(disk: Partial<Disk> = {}): void {
    this.#machine.disk = asDisk(disk);
    this.#machine.mounted = undefined;
    this.#attempt = undefined;
    this.#files.latest = {};
    this.#narrator.say(() => this.#introduction());
  }

  /** The disk as the next mount would find it. What a mount saves shows here once it is unmounted. */
  disk(): Disk {
    return structuredClone(this.#machine.disk);
  }

  /** The options in /proc/mounts and st_blksize, or an empty object if nothing is mounted there. */
  mounted(where: Where = {}): MountView {
    return describeMount(this.#machine, asMountPoint(where));
  }

  /** Makes a file, a directory or a symbolic link in a new directory, and tells its group, mode and flags. */
  create(options: CreateOptions = {}): CreateResult {
    return this.#files.create(asFileRequest(options));
  }

  /** Writes one byte to a new file, and tells how much space that takes before and after it is closed. */
  writeByte(): WriteResult {
    return this.#files.writeByte();
  }

  /** Makes eight directories, and tells whether any has an inode number of more than 32 bits. */
  makeDirectories(): DirectoriesResult {
    return this.#files.makeDirectories();
  }

  /** Reads a sysctl, with or without its `fs.xfs.`, or writes `value`. A string is the exact text of the write. */
  sysctl(name: string, value?: number | string): SysctlResult {
    const key = asText('name', name);
    const text =
      typeof value === 'number'
        ? `${asInteger('value', value, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)}\n`
        : value === undefined
          ? undefined
          : asText('value', value);
    return this.#sysctls.access(key.startsWith(SYSCTL_PREFIX) ? key.slice(SYSCTL_PREFIX.length) : key, text);
  }

  /** Applies the text of a sysctl.conf, as `sysctl -p` does. Keys outside `fs.xfs` are passed over. */
  sysctlConf(text: string): SysctlConfResult {
    return applyConf(this.#sysctls, this.#narrator, asString('text', text));
  }

  /** Whether /proc/fs/xfs/stat counts any new directory entry since it was last cleared. */
  stats(): { anyCreates: boolean } {
    return { anyCreates: this.#sysctls.anyCreates };
  }

  /** The step that opens a timeline: it says what has been set up. */
  introduce(): Step<XfsDetail> {
    return this.#narrator.complete(this.#introduction());
  }

  /** A copy of the disk, the mounts, the sysctls and the latest outcomes. */
  snapshot(): XfsSnapshot {
    return snapshotOf(this.#machine, this.#attempt, {
      ...this.#files.latest,
      sysctls: this.#sysctls.values(),
      request: this.#request,
    });
  }

  #introduction(): Draft {
    const { kernel, disk } = this.#machine;
    return { rule: 'machine', text: `Linux ${kernel.version} has ${describeDisk(disk)}, not yet mounted.` };
  }

  #begin(action: Attempt['action'], at: string): Attempt {
    // What files did under the old options would mislead beside the new ones.
    this.#files.latest = {};
    return (this.#attempt = new Attempt(this.#machine, this.#narrator, action, at));
  }

  #mountAt(words: string[], at: string): MountResult {
    const { type = 'xfs', options: fstabOptions } = findEntry(this.#fstab, at) ?? {};
    if (type !== 'xfs' && type !== 'auto') {
      throw new UsageError(
        `The fstab’s line for ${named(at)} is for ${named(type)}, and only XFS is modelled.`,
      );
    }
    asOptions('The options in the fstab', fstabOptions ?? '');
    this.#request = { at, options: words.filter(isOption).join(','), fstabOptions };
    const attempt = this.#begin('mount', at);
    return this.#commandResult(attempt, runMountAt(this.#machine, attempt, this.#fstab, words));
  }

  #callResult({ errno = null, reason, at, log, verdicts }: Attempt): CallResult {
    return {
      errno,
      ...describeMount(this.#machine, at),
      ...(reason && { reason }),
      log: log.map(({ text }) => text),
      verdicts: verdicts.map((verdict) => ({ ...verdict })),
    };
  }

  #commandResult(attempt: Attempt, exit: number): MountResult {
    const calls = attempt.calls.map((call) => ({ ...call, flags: [...call.flags] }));
    return { ...this.#callResult(attempt), exit, stderr: attempt.stderr, calls };
  }
}
