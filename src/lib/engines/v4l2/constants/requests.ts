/** Asks what a radio or video node is and what it can do. */
export const VIDIOC_QUERYCAP = 0x80685600;
/** Reads the modulator at `index`. */
export const VIDIOC_G_MODULATOR = 0xc0445636;
/** Sets a modulator’s `txsubchans`. It writes nothing back. */
export const VIDIOC_S_MODULATOR = 0x40445637;
/** Reads the tuner at `index`, and what it receives. */
export const VIDIOC_G_TUNER = 0xc054561d;
/** Sets a tuner’s `audmode`. It writes nothing back. */
export const VIDIOC_S_TUNER = 0x4054561e;
/** Reads the frequency of a tuner or modulator, in its own unit. */
export const VIDIOC_G_FREQUENCY = 0xc02c5638;
/** Tunes a tuner or modulator. `type` has to be right, and nothing is written back. */
export const VIDIOC_S_FREQUENCY = 0x402c5639;
/** Reads the frequency band at `index`. `type` has to be right. */
export const VIDIOC_ENUM_FREQ_BANDS = 0xc0405665;
/** Reads the video output at `index`. */
export const VIDIOC_ENUMOUTPUT = 0xc0485630;
/** Reads the number of the current video output. */
export const VIDIOC_G_OUTPUT = 0x8004562e;
/** Selects a video output. */
export const VIDIOC_S_OUTPUT = 0xc004562f;
/** Reads the audio output at `index`. */
export const VIDIOC_ENUMAUDOUT = 0xc0345642;
/** Reads the current audio output. */
export const VIDIOC_G_AUDOUT = 0x80345631;
/** Selects the audio output at `index`. */
export const VIDIOC_S_AUDOUT = 0x40345632;
/** Reads the video standard. */
export const VIDIOC_G_STD = 0x80085617;
/** Sets the video standard. */
export const VIDIOC_S_STD = 0x40085618;
/** Reads the name and range of a control. */
export const VIDIOC_QUERYCTRL = 0xc0445624;
/** Reads a control. */
export const VIDIOC_G_CTRL = 0xc008561b;
/** Sets a control. */
export const VIDIOC_S_CTRL = 0xc008561c;
/** Asks whether a sub-device node is read-only. */
export const VIDIOC_SUBDEV_QUERYCAP = 0x80405600;
/** Reads the handle’s client capabilities. */
export const VIDIOC_SUBDEV_G_CLIENT_CAP = 0x80085665;
/** Tells the kernel which newer fields this program fills in. */
export const VIDIOC_SUBDEV_S_CLIENT_CAP = 0xc0085666;
/** Reads a pad’s media bus code at `index`. */
export const VIDIOC_SUBDEV_ENUM_MBUS_CODE = 0xc0305602;
/** Reads the frame size at `index`, for one pad and code. */
export const VIDIOC_SUBDEV_ENUM_FRAME_SIZE = 0xc040564a;
/** Reads the frame interval at `index`, for one pad, code and size. */
export const VIDIOC_SUBDEV_ENUM_FRAME_INTERVAL = 0xc040564b;
/** Reads a pad’s format. */
export const VIDIOC_SUBDEV_G_FMT = 0xc0585604;
/** Sets or tries a pad’s format. The driver adjusts what it cannot do. */
export const VIDIOC_SUBDEV_S_FMT = 0xc0585605;
/** Reads the time from one frame to the next. */
export const VIDIOC_SUBDEV_G_FRAME_INTERVAL = 0xc0305615;
/** Sets the time from one frame to the next. The driver adjusts what it cannot do. */
export const VIDIOC_SUBDEV_S_FRAME_INTERVAL = 0xc0305616;
