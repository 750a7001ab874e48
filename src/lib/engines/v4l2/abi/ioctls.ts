import * as REQUESTS from '../constants/requests.ts';
import { type Layout, LAYOUTS } from './layouts.ts';
import type * as Struct from './structs.ts';

/** The struct that each ioctl takes, by its name without `VIDIOC_`. */
export interface Arguments {
  QUERYCAP: Struct.Capability;
  G_MODULATOR: Struct.Modulator;
  S_MODULATOR: Struct.Modulator;
  G_TUNER: Struct.Tuner;
  S_TUNER: Struct.Tuner;
  G_FREQUENCY: Struct.Frequency;
  S_FREQUENCY: Struct.Frequency;
  ENUM_FREQ_BANDS: Struct.FrequencyBand;
  ENUMOUTPUT: Struct.Output;
  G_OUTPUT: Struct.BareValue;
  S_OUTPUT: Struct.BareValue;
  ENUMAUDOUT: Struct.AudioOutput;
  G_AUDOUT: Struct.AudioOutput;
  S_AUDOUT: Struct.AudioOutput;
  G_STD: Struct.BareValue;
  S_STD: Struct.BareValue;
  QUERYCTRL: Struct.ControlQuery;
  G_CTRL: Struct.Control;
  S_CTRL: Struct.Control;
  SUBDEV_QUERYCAP: Struct.SubdevCapability;
  SUBDEV_G_CLIENT_CAP: Struct.ClientCapability;
  SUBDEV_S_CLIENT_CAP: Struct.ClientCapability;
  SUBDEV_ENUM_MBUS_CODE: Struct.CodeEntry;
  SUBDEV_ENUM_FRAME_SIZE: Struct.FrameSizeEntry;
  SUBDEV_ENUM_FRAME_INTERVAL: Struct.FrameIntervalEntry;
  SUBDEV_G_FMT: Struct.PadFormat;
  SUBDEV_S_FMT: Struct.PadFormat;
  SUBDEV_G_FRAME_INTERVAL: Struct.FrameInterval;
  SUBDEV_S_FRAME_INTERVAL: Struct.FrameInterval;
}

export type IoctlName = keyof Arguments;

/** The struct that each ioctl takes, by its number. */
export type StructOf = { [Name in IoctlName as (typeof REQUESTS)[`VIDIOC_${Name}`]]: Arguments[Name] };

/** One of the `VIDIOC_*` constants. */
export type Request = keyof StructOf;

/** A struct as a script writes it. Whatever is left out is zero. */
export type Given<Whole> = {
  [Name in keyof Whole]?: Whole[Name] extends number
    ? number | bigint
    : Whole[Name] extends string | number[]
      ? Whole[Name]
      : Given<Whole[Name]>;
};

/** Why the kernel refused a call. */
export type Errno = 'EINVAL' | 'ENOTTY' | 'EBUSY' | 'EPERM' | 'ENODATA' | 'EBADF';

/** How a call went. */
export interface CallResult {
  /** `null` after success. */
  errno: Errno | null;
  /** After a failure, a sentence that says why. */
  reason?: string;
}

/** Seen from the program: it writes the argument (`W`), reads it (`R`), or both. */
export type Direction = 'W' | 'R' | 'WR';

export interface Ioctl {
  name: IoctlName;
  number: number;
  direction: Direction;
  layout: Layout;
  /** The fields that the program supplies. */
  inputs: string[];
  /** The input that the driver may change and hand back. */
  adjusted?: string;
}

const ON_PAD = 'pad which stream';

const SIGNATURES: Record<IoctlName, [layout: Layout, inputs?: string, adjusted?: string]> = {
  QUERYCAP: [LAYOUTS.capability],
  G_MODULATOR: [LAYOUTS.modulator, 'index'],
  S_MODULATOR: [LAYOUTS.modulator, 'index txsubchans'],
  G_TUNER: [LAYOUTS.tuner, 'index'],
  S_TUNER: [LAYOUTS.tuner, 'index audmode'],
  G_FREQUENCY: [LAYOUTS.frequency, 'tuner'],
  S_FREQUENCY: [LAYOUTS.frequency, 'tuner type frequency'],
  ENUM_FREQ_BANDS: [LAYOUTS.band, 'tuner type index'],
  ENUMOUTPUT: [LAYOUTS.output, 'index'],
  G_OUTPUT: [LAYOUTS.outputNumber],
  S_OUTPUT: [LAYOUTS.outputNumber, 'value', 'value'],
  ENUMAUDOUT: [LAYOUTS.audioOutput, 'index'],
  G_AUDOUT: [LAYOUTS.audioOutput],
  S_AUDOUT: [LAYOUTS.audioOutput, 'index'],
  G_STD: [LAYOUTS.standard],
  S_STD: [LAYOUTS.standard, 'value'],
  QUERYCTRL: [LAYOUTS.controlQuery, 'id'],
  G_CTRL: [LAYOUTS.control, 'id'],
  S_CTRL: [LAYOUTS.control, 'id value', 'value'],
  SUBDEV_QUERYCAP: [LAYOUTS.subdevCapability],
  SUBDEV_G_CLIENT_CAP: [LAYOUTS.clientCapability],
  SUBDEV_S_CLIENT_CAP: [LAYOUTS.clientCapability, 'capabilities', 'capabilities'],
  SUBDEV_ENUM_MBUS_CODE: [LAYOUTS.codeEntry, `${ON_PAD} index`],
  SUBDEV_ENUM_FRAME_SIZE: [LAYOUTS.sizeEntry, `${ON_PAD} index code`],
  SUBDEV_ENUM_FRAME_INTERVAL: [LAYOUTS.intervalEntry, `${ON_PAD} index code width height`],
  SUBDEV_G_FMT: [LAYOUTS.format, ON_PAD],
  SUBDEV_S_FMT: [LAYOUTS.format, `${ON_PAD} format`, 'format'],
  SUBDEV_G_FRAME_INTERVAL: [LAYOUTS.interval, ON_PAD],
  SUBDEV_S_FRAME_INTERVAL: [LAYOUTS.interval, `${ON_PAD} interval`, 'interval'],
};

/** An ioctl's number holds the direction in its top two bits, and the argument's size in the next 14. */
export const sizeIn = (request: number): number => (request >>> 16) & 0x3fff;
const directionIn = (request: number): Direction => (['W', 'R', 'WR'] as const)[(request >>> 30) - 1];

export const IOCTLS = Object.fromEntries(
  (Object.keys(SIGNATURES) as IoctlName[]).map((name): [IoctlName, Ioctl] => {
    const [layout, inputs, adjusted] = SIGNATURES[name];
    const number = REQUESTS[`VIDIOC_${name}`];
    const direction = directionIn(number);
    return [name, { name, number, direction, layout, inputs: inputs?.split(' ') ?? [], adjusted }];
  }),
) as Record<IoctlName, Ioctl>;

export const IOCTLS_BY_NUMBER: ReadonlyMap<unknown, Ioctl> = new Map(
  Object.values(IOCTLS).map((ioctl) => [ioctl.number, ioctl]),
);
