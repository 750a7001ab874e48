import type { Attempt, Word } from '../attempt.ts';
import type { MountFlag } from '../flags.ts';
import type { Machine, Mounted } from '../machine.ts';

/** One mount(2) call on its way through the kernel. */
export interface Call {
  machine: Machine;
  attempt: Attempt;
  /** The flags as they were passed. */
  flags: ReadonlySet<MountFlag>;
  /** The words of the data string. */
  words: Word[];
  /** The file system that the call asks for. It becomes the mounted one if a mount succeeds. */
  asked: Mounted;
}
