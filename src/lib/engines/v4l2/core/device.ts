import type { Evidence } from '../../engine.ts';
import type { Arguments, IoctlName } from '../abi/ioctls.ts';
import type { BusFormat } from '../abi/structs.ts';
import type { DeviceView, IntervalRequest, SizeRequest } from '../snapshot.ts';
import type { Control } from './controls.ts';
import type { Verdict } from './verdict.ts';

/** A driver's side of each ioctl that it has. It works on the kernel's copy of the argument. */
export type Handlers = { [Name in IoctlName]?: (arg: Arguments[Name], handle: Handle) => Verdict };

interface CommonNode {
  path: string;
  /** What it is, such as `radio transmitter`. */
  label: string;
  handlers: Handlers;
  controls?: Control[];
}

export interface VideoNode extends CommonNode {
  kind: 'radio' | 'sdr' | 'video';
  /** Its minor number, where that is known. */
  minor?: number;
  /** The standards of the current output. */
  standards?: () => number;
}

export interface SubdevNode extends CommonNode {
  kind: 'subdev';
  readOnly: boolean;
  /** The TRY formats that a new handle starts with, one for each pad. */
  newTryFormats: () => BusFormat[];
  lastSize?: SizeRequest;
  lastInterval?: IntervalRequest;
}

/** A file in /dev. */
export type DeviceNode = VideoNode | SubdevNode;

/** An open file. All other state belongs to the device. */
export interface Handle {
  fd: number;
  node: DeviceNode;
  clientCapabilities: number;
  tryFormats: BusFormat[];
  /** So that a remark on modulators behind video nodes is made only once. */
  hasUsedModulator?: boolean;
}

export interface Device {
  name: string;
  /** To finish the sentence "The device is …". */
  summary: string;
  evidence: Evidence;
  nodes: DeviceNode[];
  view(): DeviceView;
  stream?(on: boolean): void;
  connectAudio?(channels: number): Verdict;
}
