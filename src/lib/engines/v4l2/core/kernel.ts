import { UsageError } from '../../arguments.ts';
import type { AnyStruct } from '../abi/bytes.ts';
import type { Ioctl, CallResult } from '../abi/ioctls.ts';
import type { Call } from '../call-view.ts';
import type { V4l2Detail } from '../detail.ts';
import { RULES, type V4l2Narrator } from '../rules.ts';
import type { Device, DeviceNode, Handle } from './device.ts';
import { dispatch, type Outcome } from './dispatch.ts';
import { refused, type Verdict } from './verdict.ts';

/** 0, 1 and 2 are the standard streams. */
const FIRST_FD = 3;
const MOST_FDS = 1024;

export function badDescriptor(fd: number): Verdict {
  return refused('EBADF', 'devices', () => `${fd} is not an open handle.`);
}

export function resultOf({ errno, why }: Verdict): CallResult {
  return errno ? { errno, reason: why() } : { errno: null };
}

/** The system calls of one program on one device, told as steps. */
export class Kernel {
  readonly device: Device;
  readonly narrator: V4l2Narrator;
  readonly handles: Map<number, Handle> = new Map();
  lastCall: Call | undefined = undefined;

  constructor(device: Device, narrator: V4l2Narrator) {
    this.device = device;
    this.narrator = narrator;
  }

  get nextFd(): number {
    let fd = FIRST_FD;
    while (this.handles.has(fd)) fd++;
    return fd;
  }

  open(node: DeviceNode): Handle {
    const fd = this.nextFd;
    if (fd >= MOST_FDS)
      throw new UsageError(`A program can have ${MOST_FDS} files open at most. Close some handles.`);
    const handle = {
      fd,
      node,
      clientCapabilities: 0,
      tryFormats: node.kind === 'subdev' ? node.newTryFormats() : [],
    };
    this.handles.set(fd, handle);
    return handle;
  }

  /** `bytes` is what `given` was read from, if the program passed bytes. */
  ioctl(fd: number, ioctl: Ioctl, given: AnyStruct, bytes?: number[]): Outcome {
    const handle = this.handles.get(fd);
    const call: Call = { ioctl, fd, path: handle?.node.path, given, bytes };
    this.lastCall = call;
    const outcome: Outcome = handle
      ? dispatch(handle, ioctl, given, (remark) => this.tell(remark))
      : { verdict: badDescriptor(fd) };
    const errno = (call.errno = outcome.verdict.errno ?? null);
    call.written = outcome.written;
    if (!this.narrator.isHeard) return outcome;

    const name = `VIDIOC_${ioctl.name}`;
    const index = ioctl.inputs.includes('index') ? { index: given.index as number } : {};
    this.tell(outcome.verdict, name, { kind: 'ioctl', name, fd, errno, ...index });
    return outcome;
  }

  /** Makes a step of a verdict. `call` names the call that it settles. */
  tell({ rule, why, tone, errno }: Verdict, call?: string, detail?: V4l2Detail): void {
    this.narrator.say(() => ({
      rule,
      tone,
      text: call === undefined ? why() : `${call}${errno ? ` gives ${errno}` : ''}: ${lowered(why())}`,
      evidence: RULES[rule] === 'modelled' ? 'modelled' : this.device.evidence,
      ...(detail && { detail }),
    }));
  }
}

/** A sentence as it goes on after a colon. Names such as SAP keep their capitals. */
function lowered(sentence: string): string {
  return sentence.replace(/^[A-Z](?=[a-z ])/, (initial) => initial.toLowerCase());
}
