import { type AnyStruct, copied, zeroed } from '../abi/bytes.ts';
import type { Ioctl } from '../abi/ioctls.ts';
import type { PadFields } from '../abi/structs.ts';
import type { Handle, VideoNode } from './device.ts';
import { missingOnSubdev, throughPad } from './subdev-node.ts';
import { departs, type Remark, type Verdict } from './verdict.ts';
import { AROUND_DRIVER, missingOnVideoNode } from './video-node.ts';

export interface Outcome {
  verdict: Verdict;
  /** The kernel's copy of the argument, if it is written back to the program. */
  written?: AnyStruct;
}

/** The ioctls whose manual pages tell the program to zero `reserved`. */
const WANTS_ZEROS = /MODULATOR|FRAME_/;

/** Sub-devices get all that the program sent. Other drivers get only the fields that it has to supply. */
function kernelCopy({ layout, inputs }: Ioctl, given: AnyStruct): AnyStruct {
  const copy = zeroed(layout);
  for (const field of 'pad' in copy ? Object.keys(copy) : inputs) {
    if (field !== 'reserved') copy[field] = copied(given[field]);
  }
  return copy;
}

/** What the V4L2 core does around every driver. `remark` hears what it does on the way there. */
export function dispatch(handle: Handle, ioctl: Ioctl, given: AnyStruct, remark: Remark): Outcome {
  const { node } = handle;
  const { name } = ioctl;
  // The tables pair each name with its struct, which a name known only at run time cannot show.
  const handler = node.handlers[name] as ((arg: unknown, handle: Handle) => Verdict) | undefined;
  const around = AROUND_DRIVER[name] as
    ((arg: unknown, node: VideoNode, driver: () => Verdict) => Verdict) | undefined;
  if (!handler) {
    return { verdict: node.kind === 'subdev' ? missingOnSubdev(node, name) : missingOnVideoNode(node, name) };
  }

  if (WANTS_ZEROS.test(name) && (given.reserved as number[]).some(Boolean)) {
    remark(departs('DEP-4', () => 'The program did not zero reserved, and nothing checks that.'));
  }
  if (node.kind === 'video' && name.endsWith('_MODULATOR') && !handle.hasUsedModulator) {
    handle.hasUsedModulator = true;
    const why = (): string =>
      'This device declares the modulator ioctls itself. Linux 6.12 gives them to no video node.';
    remark({ rule: 'DEP-3', why, tone: 'neutral' });
  }

  const arg = kernelCopy(ioctl, given);
  const driver = (): Verdict => handler(arg, handle);
  let verdict: Verdict;
  if (node.kind !== 'subdev') verdict = around ? around(arg, node, driver) : driver();
  else if ('pad' in arg)
    verdict = throughPad(name, arg as unknown as PadFields, { ...handle, node }, remark, driver);
  else verdict = driver();
  return { verdict, written: verdict.errno || ioctl.direction === 'W' ? undefined : arg };
}
