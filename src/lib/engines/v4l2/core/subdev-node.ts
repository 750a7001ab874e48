import { counted } from '../../../text/phrases.ts';
import { copied, masked } from '../abi/bytes.ts';
import type { IoctlName } from '../abi/ioctls.ts';
import type { FrameInterval, PadFields, PadFormat } from '../abi/structs.ts';
import {
  V4L2_SUBDEV_CAP_RO_SUBDEV,
  V4L2_SUBDEV_CLIENT_CAP_INTERVAL_USES_WHICH as USES_WHICH,
  V4L2_SUBDEV_FORMAT_ACTIVE as ACTIVE,
  V4L2_SUBDEV_FORMAT_TRY as TRY,
} from '../constants/capabilities.ts';
import type { Handle, Handlers, SubdevNode } from './device.ts';
import { adjusted, answered, departs, granted, refused, type Remark, type Verdict } from './verdict.ts';
import { KERNEL_VERSION } from './video-node.ts';

const whichIs = ({ clientCapabilities }: Handle): string =>
  `which is ${clientCapabilities ? 'honoured' : 'ignored'} for frame intervals`;

/** The ioctls that the core answers for every sub-device. */
export function subdevHandlers(readOnly: boolean): Handlers {
  return {
    SUBDEV_QUERYCAP(arg) {
      arg.version = KERNEL_VERSION;
      arg.capabilities = readOnly ? V4L2_SUBDEV_CAP_RO_SUBDEV : 0;
      return answered(
        'CORE-14',
        () => `This sub-device node is ${readOnly ? 'read-only' : 'open to changes'}.`,
      );
    },
    SUBDEV_G_CLIENT_CAP(arg, handle) {
      arg.capabilities = handle.clientCapabilities;
      return answered(
        'CORE-15',
        () => `This handle’s client capabilities are ${arg.capabilities}, so ${whichIs(handle)}.`,
      );
    },
    SUBDEV_S_CLIENT_CAP(arg, handle) {
      const asked = arg.capabilities;
      arg.capabilities = handle.clientCapabilities = masked(asked, USES_WHICH);
      if (arg.capabilities === asked)
        return granted('CORE-15', () => `On this handle, ${whichIs(handle)} from now on.`);
      return adjusted(
        'CORE-15',
        () => `Every bit but INTERVAL_USES_WHICH is dropped, and ${whichIs(handle)}.`,
      );
    },
  };
}

export function missingOnSubdev({ readOnly, label }: SubdevNode, name: IoctlName): Verdict {
  if (name === 'S_STD' && readOnly) {
    return refused(
      'EPERM',
      'CORE-21',
      () => 'Its number is also that of a sub-device ioctl, which a read-only node forbids.',
    );
  }
  if (name.endsWith('FRAME_INTERVAL')) {
    return refused(
      'ENOTTY',
      'FI-1',
      () => `A ${label} does not set its own pace, so it has no frame intervals.`,
    );
  }
  return refused('ENOTTY', 'CORE-5', () => `This node is a ${label}, and it has no such ioctl.`);
}

function overwriteWhich(name: IoctlName, arg: PadFields): Verdict {
  const asked = arg.which;
  arg.which = ACTIVE;
  const why = (): string =>
    `The handle has not set INTERVAL_USES_WHICH, so the core turns which from ${asked === TRY ? 'TRY (0)' : asked} into ACTIVE.`;
  const triesInVain = name === 'SUBDEV_S_FRAME_INTERVAL' && asked === TRY;
  return triesInVain ? departs('DEP-9', why, { tone: 'neutral' }) : answered('CORE-16', why);
}

/** Runs the driver, and keeps what was asked beside what was granted, for the widgets. */
function runAndRemember(name: IoctlName, arg: PadFields, node: SubdevNode, driver: () => Verdict): Verdict {
  const { format, interval } = copied(arg as PadFormat & FrameInterval);
  const verdict = driver();
  if (verdict.errno) return verdict;
  const answer = copied(arg as PadFormat & FrameInterval);
  const { pad, which } = arg;
  if (name === 'SUBDEV_S_FMT') node.lastSize = { pad, which, asked: format, granted: answer.format };
  else node.lastInterval = { which, asked: interval, granted: answer.interval };
  return verdict;
}

/** What the core does before the driver sees an ioctl that names a pad. */
export function throughPad(
  name: IoctlName,
  arg: PadFields,
  handle: Handle & { node: SubdevNode },
  remark: Remark,
  driver: () => Verdict,
): Verdict {
  const isSet = name.startsWith('SUBDEV_S_');
  const isInterval = /_[GS]_FRAME_INTERVAL/.test(name);
  if (isInterval && !handle.clientCapabilities && arg.which !== ACTIVE) remark(overwriteWhich(name, arg));
  if (isSet && handle.node.readOnly && arg.which !== TRY) {
    return refused(
      'EPERM',
      'CORE-17',
      () => 'The node is read-only, so it takes a change only with which set to TRY.',
    );
  }

  const { stream, which, pad } = arg;
  if (stream !== 0)
    remark(
      answered('CORE-18', () => `Streams are switched off, so the core turns stream from ${stream} into 0.`),
    );
  arg.stream = 0;
  (arg as Partial<PadFormat>).format?.reserved.fill(0);

  const pads = handle.tryFormats.length;
  if (which > ACTIVE)
    return refused('EINVAL', 'CORE-19', () => `which is ${which}, and has to be TRY (0) or ACTIVE (1).`);
  if (pad >= pads) {
    return refused(
      'EINVAL',
      'CORE-19',
      () => `There is no pad ${pad}: the ${handle.node.label} has ${counted(pads, 'pad')}, counted from 0.`,
    );
  }
  return isSet ? runAndRemember(name, arg, handle.node, driver) : driver();
}
