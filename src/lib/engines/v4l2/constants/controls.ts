/** Control `type`: a number in a range. */
export const V4L2_CTRL_TYPE_INTEGER = 1;
/** Control `type`: on or off. */
export const V4L2_CTRL_TYPE_BOOLEAN = 2;
/** Control flag: it is never in use. */
export const V4L2_CTRL_FLAG_DISABLED = 0x1;
/** Control flag: it cannot be changed for now. */
export const V4L2_CTRL_FLAG_GRABBED = 0x2;
/** Control flag: it cannot be set. */
export const V4L2_CTRL_FLAG_READ_ONLY = 0x4;
/** Control flag: setting it may change others. */
export const V4L2_CTRL_FLAG_UPDATE = 0x8;
/** Control flag: it has no effect for now. */
export const V4L2_CTRL_FLAG_INACTIVE = 0x10;
/** Control flag: best shown as a slider. */
export const V4L2_CTRL_FLAG_SLIDER = 0x20;
/** Control flag: it cannot be read. */
export const V4L2_CTRL_FLAG_WRITE_ONLY = 0x40;
/** Control id: picture brightness. */
export const V4L2_CID_BRIGHTNESS = 0x980900;
/** Control id: volume. */
export const V4L2_CID_AUDIO_VOLUME = 0x980905;
/** Control id: mute. */
export const V4L2_CID_AUDIO_MUTE = 0x980909;
/** Control id: the RDS programme id to send. */
export const V4L2_CID_RDS_TX_PI = 0x9b0902;
/** Control id: the RDS programme type to send. */
export const V4L2_CID_RDS_TX_PTY = 0x9b0903;
/** Control id: whether RDS is decoded. */
export const V4L2_CID_RDS_RECEPTION = 0xa10902;
