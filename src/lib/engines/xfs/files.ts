import type { FileRequest } from './file-request.ts';
import { isLarge } from './geometry.ts';
import { isReadOnly, type Machine, type Mounted } from './machine.ts';
import { type NewFile, newFile, obstacleTo } from './new-file.ts';
import { allocationBytes, preferredIoSize } from './proc-mounts.ts';
import type { Draft, XfsNarrator } from './rules.ts';
import type { SysctlStore } from './sysctl/store.ts';
import { inBytes } from './units.ts';

/** Why nothing was created. ENOENT means that nothing is mounted. */
export type FileErrno = 'ENOENT' | 'EROFS' | 'EACCES' | 'EPERM';

/** The outcome of `create`. The other fields are there if `errno` is null. */
export interface CreateResult extends Partial<NewFile> {
  errno: FileErrno | null;
  blksize?: number;
}

/** The bytes that a one-byte file takes up. They are there if `errno` is null. */
export interface WriteResult {
  errno: FileErrno | null;
  whileOpen?: number;
  afterClose?: number;
}

/** Whether any new directory has an inode number of more than 32 bits. It is there if `errno` is null. */
export interface DirectoriesResult {
  errno: FileErrno | null;
  over32Bits?: boolean;
}

/** The latest outcome of each call that makes files. */
export interface FilesSnapshot {
  created?: { request: FileRequest; result: CreateResult };
  written?: WriteResult;
  directories?: DirectoriesResult;
}

type Outcome<Result> = [result: Result, story: Draft[]];

/** Makes files under the first mount point, to show what the options and sysctls do to them. */
export class Files {
  latest: FilesSnapshot = {};
  readonly #machine: Machine;
  readonly #sysctls: SysctlStore;
  readonly #narrator: XfsNarrator;

  constructor(machine: Machine, sysctls: SysctlStore, narrator: XfsNarrator) {
    this.#machine = machine;
    this.#sysctls = sysctls;
    this.#narrator = narrator;
  }

  create(request: FileRequest): CreateResult {
    const { kernel, disk } = this.#machine;
    const [result, story] = this.#onWritableMount((mounted): Outcome<CreateResult> => {
      const obstacle = obstacleTo(request);
      if (obstacle) {
        const { errno, ...draft } = obstacle;
        return [{ errno }, [{ ...draft, tone: 'error' }]];
      }
      const made = newFile(request, {
        kernel,
        sysctls: this.#sysctls,
        hasGrpid: mounted.settings.switches.has('grpid'),
      });
      return [{ errno: null, ...made.file, blksize: preferredIoSize(disk, mounted) }, made.story];
    });
    this.latest.created = { request, result };
    return this.#tell(result, story);
  }

  writeByte(): WriteResult {
    const { disk } = this.#machine;
    const [result, story] = this.#onWritableMount(({ settings, stripe }): Outcome<WriteResult> => {
      const allocation = allocationBytes(disk, settings);
      const text = allocation
        ? `A file of one byte takes up the allocsize, ${inBytes(allocation)}, until it is closed, and then one block.`
        : `With no allocsize, a file of one byte takes up one block of ${inBytes(disk.bsize)}, open or closed.`;
      return [
        { errno: null, whileOpen: allocation ?? disk.bsize, afterClose: disk.bsize },
        [{ rule: 'allocsize', evidence: stripe ? 'modelled' : 'recorded', text }],
      ];
    });
    this.latest.written = result;
    return this.#tell(result, story);
  }

  makeDirectories(): DirectoriesResult {
    const large = isLarge(this.#machine.disk);
    const [result, story] = this.#onWritableMount(({ settings }): Outcome<DirectoriesResult> => {
      const over32Bits = large && !settings.switches.has('inode32');
      const text = over32Bits
        ? 'Eight new directories spread over the whole disk, so some get inode numbers of more than 32 bits.'
        : `Eight new directories all get inode numbers within 32 bits, because ${large ? '“inode32” keeps them near the start of the disk' : 'this disk is too small for any others'}.`;
      return [{ errno: null, over32Bits }, [{ rule: 'inode32', text }]];
    });
    this.latest.directories = result;
    return this.#tell(result, story);
  }

  #onWritableMount<Result>(
    make: (mounted: Mounted) => Outcome<Result>,
  ): Outcome<Result | { errno: FileErrno }> {
    const { mounted } = this.#machine;
    const [at = ''] = mounted?.points.keys() ?? [];
    if (!mounted) {
      return [
        { errno: 'ENOENT' },
        [
          {
            rule: 'create-refused',
            evidence: 'modelled',
            tone: 'error',
            text: 'Nothing is mounted, so there is nowhere to create anything.',
          },
        ],
      ];
    }
    if (isReadOnly(mounted, at)) {
      return [
        { errno: 'EROFS' },
        [
          {
            rule: 'create-refused',
            tone: 'error',
            text: 'The mount is read-only, so nothing can be created.',
          },
        ],
      ];
    }
    this.#sysctls.anyCreates = true;
    return make(mounted);
  }

  #tell<Result>(result: Result, story: Draft[]): Result {
    for (const draft of story) this.#narrator.say(() => ({ ...draft, detail: { kind: 'file' } }));
    return structuredClone(result);
  }
}
