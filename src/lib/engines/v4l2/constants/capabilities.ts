/** Device capability: video capture. */
export const V4L2_CAP_VIDEO_CAPTURE = 0x1;
/** Device capability: video output. */
export const V4L2_CAP_VIDEO_OUTPUT = 0x2;
/** Device capability: video overlay. */
export const V4L2_CAP_VIDEO_OVERLAY = 0x4;
/** Device capability: raw VBI capture. */
export const V4L2_CAP_VBI_CAPTURE = 0x10;
/** Device capability: raw VBI output. */
export const V4L2_CAP_VBI_OUTPUT = 0x20;
/** Device capability: sliced VBI capture. */
export const V4L2_CAP_SLICED_VBI_CAPTURE = 0x40;
/** Device capability: sliced VBI output. */
export const V4L2_CAP_SLICED_VBI_OUTPUT = 0x80;
/** Device capability: RDS reception. */
export const V4L2_CAP_RDS_CAPTURE = 0x100;
/** Device capability: an overlay on the video output. */
export const V4L2_CAP_VIDEO_OUTPUT_OVERLAY = 0x200;
/** Device capability: seeking for stations. */
export const V4L2_CAP_HW_FREQ_SEEK = 0x400;
/** Device capability: RDS transmission. */
export const V4L2_CAP_RDS_OUTPUT = 0x800;
/** Device capability: multi-planar capture. */
export const V4L2_CAP_VIDEO_CAPTURE_MPLANE = 0x1000;
/** Device capability: multi-planar output. */
export const V4L2_CAP_VIDEO_OUTPUT_MPLANE = 0x2000;
/** Device capability: multi-planar memory-to-memory processing. */
export const V4L2_CAP_VIDEO_M2M_MPLANE = 0x4000;
/** Device capability: memory-to-memory processing. */
export const V4L2_CAP_VIDEO_M2M = 0x8000;
/** Device capability: a tuner. */
export const V4L2_CAP_TUNER = 0x10000;
/** Device capability: audio inputs or outputs. */
export const V4L2_CAP_AUDIO = 0x20000;
/** Device capability: radio. */
export const V4L2_CAP_RADIO = 0x40000;
/** Device capability: a modulator. */
export const V4L2_CAP_MODULATOR = 0x80000;
/** Device capability: software-defined radio reception. */
export const V4L2_CAP_SDR_CAPTURE = 0x100000;
/** Device capability: the extended pixel format fields. */
export const V4L2_CAP_EXT_PIX_FORMAT = 0x200000;
/** Device capability: software-defined radio transmission. */
export const V4L2_CAP_SDR_OUTPUT = 0x400000;
/** Device capability: metadata capture. */
export const V4L2_CAP_META_CAPTURE = 0x800000;
/** Device capability: read() or write(). */
export const V4L2_CAP_READWRITE = 0x1000000;
/** Device capability: EDID data. */
export const V4L2_CAP_EDID = 0x2000000;
/** Device capability: streaming I/O. */
export const V4L2_CAP_STREAMING = 0x4000000;
/** Device capability: metadata output. */
export const V4L2_CAP_META_OUTPUT = 0x8000000;
/** Device capability: touch sensing. */
export const V4L2_CAP_TOUCH = 0x10000000;
/** Device capability: inputs and outputs set through the media controller. */
export const V4L2_CAP_IO_MC = 0x20000000;
/** Device capability: `device_caps` is filled in. */
export const V4L2_CAP_DEVICE_CAPS = 0x80000000;
/** A value of `which`: the handle’s own trial state. */
export const V4L2_SUBDEV_FORMAT_TRY = 0;
/** A value of `which`: the state of the hardware. */
export const V4L2_SUBDEV_FORMAT_ACTIVE = 1;
/** Sub-device capability: the node is read-only. */
export const V4L2_SUBDEV_CAP_RO_SUBDEV = 0x1;
/** Sub-device capability: several streams on a pad. */
export const V4L2_SUBDEV_CAP_STREAMS = 0x2;
/** Client capability: the program knows the `stream` field. */
export const V4L2_SUBDEV_CLIENT_CAP_STREAMS = 0x1;
/** Client capability: the program fills in `which` for frame intervals. */
export const V4L2_SUBDEV_CLIENT_CAP_INTERVAL_USES_WHICH = 0x2;
