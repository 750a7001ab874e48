import type { Direction, Errno } from './abi/ioctls.ts';
import type { BusFormat, Fraction, FrameSizeEntry, FrequencyBand, Output, Tuner } from './abi/structs.ts';
import type { CommandResult } from './detail.ts';
import type { Routing } from './routing.ts';
import type { Size } from './units.ts';

export type Band = Pick<FrequencyBand, 'rangelow' | 'rangehigh' | 'modulation'>;
export type SizeRange = Pick<FrameSizeEntry, 'min_width' | 'max_width' | 'min_height' | 'max_height'>;
export type OutputEntry = Omit<Output, 'index' | 'reserved'>;

/** What a receiver hears. */
export interface Reception extends Pick<Tuner, 'signal' | 'afc' | 'rxsubchans'> {
  source: 'transmitter' | 'station';
  /** The frequency of the source. */
  frequency: number;
  /** How many units off tune each thing survives. It is 0 for what is not on offer. */
  reach: Record<'signal' | 'stereo' | 'rds', number>;
}

/** A tuner or a modulator. Frequencies are in its own unit. */
export interface DialView {
  path: string;
  index: number;
  name: string;
  type: number;
  capability: number;
  bands: Band[];
  frequency: number;
  /** What the latest VIDIOC_S_FREQUENCY asked for. */
  asked?: number;
}

export interface ModulatorView extends DialView {
  txsubchans: number;
  /** Only on a device that routes audio. */
  audio?: { inputs: number; routing: Routing };
}

export interface TunerView extends DialView {
  audmode: number;
  reception: Reception;
}

export interface OutputsView {
  path: string;
  entries: OutputEntry[];
  current: number;
  audioOutputs: string[];
  currentAudio: number;
  std: number;
}

export interface SizeRequest {
  pad: number;
  which: number;
  asked: Size;
  granted: Size;
}

export interface IntervalRequest {
  which: number;
  asked: Fraction;
  granted: Fraction;
}

export interface SubdevView {
  path: string;
  readOnly: boolean;
  /** The active format of each pad. */
  formats: BusFormat[];
  codes: { code: number; name: string }[];
  /** The sizes for the active code. */
  sizes: SizeRange[];
  /** Only on a sensor: the intervals listed for the active size, the one reported, and the one in force. */
  timing?: { listed: Fraction[]; reported: Fraction; working: Fraction };
  /** Only on a sensor that can be started. */
  streaming?: boolean;
  lastSize?: SizeRequest;
  lastInterval?: IntervalRequest;
}

export interface DeviceView {
  modulators: ModulatorView[];
  tuner?: TunerView;
  outputs?: OutputsView;
  subdev?: SubdevView;
}

/** A field's value, ready to show. */
export interface Reading {
  text: string;
  /** The constants that it is made of. */
  names: string[];
  /** What it comes to, such as `95.5 MHz`. */
  meaning?: string;
}

export interface FieldView {
  name: string;
  offset: number;
  size: number;
  filledBy: 'application' | 'driver' | 'both' | 'nobody';
  before: Reading;
  after: Reading;
}

/** An ioctl with its struct, as the program held it before and after. */
export interface CallView {
  name: string;
  number: number;
  direction: Direction;
  struct: string;
  fd: number;
  /** Absent while the call is on its way to the driver. */
  errno?: Errno | null;
  before: number[];
  after: number[];
  fields: FieldView[];
}

export interface HandleView {
  fd: number;
  path: string;
  clientCapabilities: number;
  tryFormats: BusFormat[];
}

/** A `v4l2-ctl` line. It has no exit status while it runs. */
export interface CommandView extends Omit<CommandResult, 'exit'> {
  /** How many lines ran before it. */
  number: number;
  line: string;
  exit?: number;
}

/** Everything there is to see of a device. */
export interface V4l2Snapshot extends DeviceView {
  device: string;
  nodes: { path: string; label: string }[];
  /** For each node, the latest few handles that are open on it. */
  handles: HandleView[];
  /** What `open` would return. */
  nextFd: number;
  /** The latest ioctl. */
  call?: CallView;
  /** The latest few `v4l2-ctl` lines, oldest first. */
  terminal: CommandView[];
}
