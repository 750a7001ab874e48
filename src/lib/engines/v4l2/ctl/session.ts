import { type AnyStruct, zeroed } from '../abi/bytes.ts';
import { type Arguments, type Errno, type IoctlName, IOCTLS } from '../abi/ioctls.ts';
import type { Handle } from '../core/device.ts';
import type { Outcome } from '../core/dispatch.ts';
import type { Kernel } from '../core/kernel.ts';

const REASONS: Record<Errno, string> = {
  EINVAL: 'Invalid argument',
  ENOTTY: 'Inappropriate ioctl for device',
  EPERM: 'Operation not permitted',
  ENODATA: 'No data available',
  EBUSY: 'Device or resource busy',
  EBADF: 'Bad file descriptor',
};

/** One run of the tool on an open node. */
export class Session {
  readonly kernel: Kernel;
  readonly handle: Handle;
  readonly print: (line: string) => void;
  readonly failed: IoctlName[] = [];
  /** Lists that ended at index 0, which the tool does not count as failing. */
  readonly emptyLists: IoctlName[] = [];

  constructor(kernel: Kernel, handle: Handle, print: (line: string) => void) {
    this.kernel = kernel;
    this.handle = handle;
    this.print = print;
  }

  /** The struct after the call, or undefined once its failure has been printed. */
  call<Name extends IoctlName>(name: Name, fields?: Partial<Arguments[Name]>): Arguments[Name] | undefined {
    const { verdict, written } = this.#ioctl(name, fields);
    if (!verdict.errno) return (written ?? fields) as Arguments[Name];
    this.failed.push(name);
    this.print(`VIDIOC_${name}: failed: ${REASONS[verdict.errno]}`);
    return undefined;
  }

  announce(name: IoctlName, pad?: number): void {
    this.print(`ioctl: VIDIOC_${name}${pad === undefined ? '' : ` (pad=${pad})`}`);
  }

  /** Counts `index` up until the first failure. Entries of several lines have an empty line between them. */
  list<Name extends IoctlName>(
    name: Name,
    fields: Partial<Arguments[Name]>,
    show: (entry: Arguments[Name]) => string,
  ): void {
    this.announce(name, name.startsWith('SUBDEV') ? ((fields as { pad?: number }).pad ?? 0) : undefined);
    for (let index = 0; ; index++) {
      const { written } = this.#ioctl(name, { ...fields, index });
      if (!written && index === 0) this.emptyLists.push(name);
      if (!written) return;
      const entry = show(written as unknown as Arguments[Name]);
      this.print(index > 0 && entry.includes('\n') ? `\n${entry}` : entry);
    }
  }

  #ioctl(name: IoctlName, fields: object | undefined): Outcome {
    const ioctl = IOCTLS[name];
    return this.kernel.ioctl(this.handle.fd, ioctl, { ...zeroed(ioctl.layout), ...(fields as AnyStruct) });
  }
}
