/** `struct v4l2_capability`: what a radio or video node is. */
export interface Capability {
  driver: string;
  card: string;
  bus_info: string;
  /** The kernel's version, one byte for each part. */
  version: number;
  /** `V4L2_CAP_*` bits of the whole device. */
  capabilities: number;
  /** `V4L2_CAP_*` bits of this node. */
  device_caps: number;
  reserved: number[];
}

/** `struct v4l2_modulator`. */
export interface Modulator {
  index: number;
  name: string;
  /** `V4L2_TUNER_CAP_*` bits, which also give the unit of frequency. */
  capability: number;
  rangelow: number;
  rangehigh: number;
  /** `V4L2_TUNER_SUB_*` bits: how the audio inputs are sent. */
  txsubchans: number;
  /** `V4L2_TUNER_RADIO`, `_ANALOG_TV`, `_SDR` or `_RF`. */
  type: number;
  reserved: number[];
}

/** `struct v4l2_tuner`. */
export interface Tuner extends Omit<Modulator, 'txsubchans'> {
  /** `V4L2_TUNER_SUB_*` bits: what is being received. */
  rxsubchans: number;
  /** A `V4L2_TUNER_MODE_*`: what to play. */
  audmode: number;
  /** From 0 to 65,535. */
  signal: number;
  /** Negative when tuned too low, positive when too high. */
  afc: number;
}

/** `struct v4l2_frequency`. */
export interface Frequency {
  /** The index of the tuner or modulator. */
  tuner: number;
  /** Its type, such as `V4L2_TUNER_RADIO`. */
  type: number;
  /** In units of 62.5 kHz, 62.5 Hz or 1 Hz, as its `capability` says. */
  frequency: number;
  reserved: number[];
}

/** `struct v4l2_frequency_band`. */
export interface FrequencyBand extends Omit<Frequency, 'frequency'> {
  index: number;
  capability: number;
  rangelow: number;
  rangehigh: number;
  /** A `V4L2_BAND_MODULATION_*`. */
  modulation: number;
}

/** `struct v4l2_output`. */
export interface Output {
  index: number;
  name: string;
  /** A `V4L2_OUTPUT_TYPE_*`. */
  type: number;
  /** Bit n is set if audio output n goes with this output. */
  audioset: number;
  /** The index of its modulator, if its type is `V4L2_OUTPUT_TYPE_MODULATOR`. */
  modulator: number;
  /** `V4L2_STD_*` bits: every standard that it can do. */
  std: number;
  /** `V4L2_OUT_CAP_*` bits. */
  capabilities: number;
  reserved: number[];
}

/** `struct v4l2_audioout`. */
export interface AudioOutput {
  index: number;
  name: string;
  capability: number;
  mode: number;
  reserved: number[];
}

/** The argument of an ioctl that takes a bare integer in C. */
export interface BareValue {
  value: number;
}

/** `struct v4l2_queryctrl`. */
export interface ControlQuery {
  /** A `V4L2_CID_*`. */
  id: number;
  type: number;
  name: string;
  minimum: number;
  maximum: number;
  step: number;
  default_value: number;
  flags: number;
  reserved: number[];
}

/** `struct v4l2_control`. */
export interface Control {
  /** A `V4L2_CID_*`. */
  id: number;
  value: number;
}

/** `struct v4l2_fract`. As an interval it is in seconds, so 30 frames a second is 1/30. */
export interface Fraction {
  numerator: number;
  denominator: number;
}

/** `struct v4l2_mbus_framefmt`: the images that pass through a pad. */
export interface BusFormat {
  width: number;
  height: number;
  /** A `MEDIA_BUS_FMT_*`. */
  code: number;
  field: number;
  colorspace: number;
  ycbcr_enc: number;
  quantization: number;
  xfer_func: number;
  flags: number;
  reserved: number[];
}

/** `struct v4l2_subdev_capability`. */
export interface SubdevCapability {
  version: number;
  /** `V4L2_SUBDEV_CAP_*` bits. */
  capabilities: number;
  reserved: number[];
}

/** `struct v4l2_subdev_client_capability`. */
export interface ClientCapability {
  /** `V4L2_SUBDEV_CLIENT_CAP_*` bits. */
  capabilities: number;
}

/** The fields that every ioctl on a pad has. */
export interface PadFields {
  pad: number;
  /** `V4L2_SUBDEV_FORMAT_TRY`, which is 0 and so the default, or `V4L2_SUBDEV_FORMAT_ACTIVE`. */
  which: number;
  stream: number;
  reserved: number[];
}

/** `struct v4l2_subdev_mbus_code_enum`. */
export interface CodeEntry extends PadFields {
  index: number;
  code: number;
  flags: number;
}

/** `struct v4l2_subdev_frame_size_enum`. */
export interface FrameSizeEntry extends PadFields {
  index: number;
  /** The `MEDIA_BUS_FMT_*` to list sizes for. */
  code: number;
  min_width: number;
  max_width: number;
  min_height: number;
  max_height: number;
}

/** `struct v4l2_subdev_frame_interval_enum`. */
export interface FrameIntervalEntry extends PadFields {
  index: number;
  /** The `MEDIA_BUS_FMT_*` to list intervals for. */
  code: number;
  width: number;
  height: number;
  interval: Fraction;
}

/** `struct v4l2_subdev_format`. */
export interface PadFormat extends PadFields {
  format: BusFormat;
}

/** `struct v4l2_subdev_frame_interval`. */
export interface FrameInterval extends PadFields {
  interval: Fraction;
}
