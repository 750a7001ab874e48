import type { Fraction } from '../../abi/structs.ts';
import type { OutputEntry } from '../../snapshot.ts';

/** A modulator, with the fields that VIDIOC_G_MODULATOR and VIDIOC_ENUM_FREQ_BANDS report. */
export interface ModulatorDefinition {
  name: string;
  /** `V4L2_TUNER_CAP_*` bits: the unit of frequency, and the sound that it can send. Default: 0. */
  capability?: number;
  /** In the unit that `capability` gives. */
  bands: readonly { rangelow: number; rangehigh: number; modulation?: number }[];
  /** Only on an SDR device: `V4L2_TUNER_SDR`, or by default `V4L2_TUNER_RF`. */
  type?: number;
}

/** A video output, with the fields that VIDIOC_ENUMOUTPUT reports. By default it is a plain connector for `std`. */
export type OutputDefinition = Pick<OutputEntry, 'name'> & Partial<OutputEntry>;

/** A frame size of a sensor. */
export interface SizeDefinition {
  width: number;
  height: number;
  intervals: readonly Fraction[];
  /** The codes that have this size. Default: all of the sensor's. */
  codes?: readonly number[];
}

/** A radio transmitter at /dev/radio0, or an SDR transmitter at /dev/swradio0. A radio has one modulator. */
export interface TransmitterDefinition {
  kind: 'radio' | 'sdr';
  name: string;
  modulators: readonly ModulatorDefinition[];
}

/** A video output device at /dev/video0. */
export interface VideoDefinition {
  kind: 'video';
  name: string;
  outputs: readonly OutputDefinition[];
  /** The names of its audio outputs, which each output's `audioset` refers to. */
  audioOutputs?: readonly string[];
  modulators?: readonly ModulatorDefinition[];
}

/** A sensor with one pad, at /dev/v4l-subdev0. It starts with its first code, size and interval. */
export interface SensorDefinition {
  kind: 'sensor';
  name: string;
  /** `MEDIA_BUS_FMT_*` codes. */
  codes: readonly number[];
  sizes: readonly SizeDefinition[];
  readOnly?: boolean;
}

/** A device of your own, as data. It behaves as the manual says. */
export type DeviceDefinition = TransmitterDefinition | VideoDefinition | SensorDefinition;
