/** Field order: the driver chooses. */
export const V4L2_FIELD_ANY = 0;
/** Field order: whole frames. */
export const V4L2_FIELD_NONE = 1;
/** Field order: top fields only. */
export const V4L2_FIELD_TOP = 2;
/** Field order: bottom fields only. */
export const V4L2_FIELD_BOTTOM = 3;
/** Field order: both fields, line by line. */
export const V4L2_FIELD_INTERLACED = 4;
/** Field order: the top field, then the bottom. */
export const V4L2_FIELD_SEQ_TB = 5;
/** Field order: the bottom field, then the top. */
export const V4L2_FIELD_SEQ_BT = 6;
/** Field order: one field at a time. */
export const V4L2_FIELD_ALTERNATE = 7;
/** Field order: interlaced, top first. */
export const V4L2_FIELD_INTERLACED_TB = 8;
/** Field order: interlaced, bottom first. */
export const V4L2_FIELD_INTERLACED_BT = 9;
/** A format’s `colorspace`: the usual one. */
export const V4L2_COLORSPACE_DEFAULT = 0;
/** A format’s `colorspace`: SMPTE170M. */
export const V4L2_COLORSPACE_SMPTE170M = 1;
/** A format’s `colorspace`: SMPTE240M. */
export const V4L2_COLORSPACE_SMPTE240M = 2;
/** A format’s `colorspace`: REC709. */
export const V4L2_COLORSPACE_REC709 = 3;
/** A format’s `colorspace`: BT878. */
export const V4L2_COLORSPACE_BT878 = 4;
/** A format’s `colorspace`: 470 SYSTEM M. */
export const V4L2_COLORSPACE_470_SYSTEM_M = 5;
/** A format’s `colorspace`: 470 SYSTEM BG. */
export const V4L2_COLORSPACE_470_SYSTEM_BG = 6;
/** A format’s `colorspace`: JPEG. */
export const V4L2_COLORSPACE_JPEG = 7;
/** A format’s `colorspace`: SRGB. */
export const V4L2_COLORSPACE_SRGB = 8;
/** A format’s `colorspace`: OPRGB. */
export const V4L2_COLORSPACE_OPRGB = 9;
/** A format’s `colorspace`: BT2020. */
export const V4L2_COLORSPACE_BT2020 = 10;
/** A format’s `colorspace`: RAW. */
export const V4L2_COLORSPACE_RAW = 11;
/** A format’s `colorspace`: DCI P3. */
export const V4L2_COLORSPACE_DCI_P3 = 12;
/** A format’s `xfer_func`: the usual one. */
export const V4L2_XFER_FUNC_DEFAULT = 0;
/** A format’s `xfer_func`: 709. */
export const V4L2_XFER_FUNC_709 = 1;
/** A format’s `xfer_func`: SRGB. */
export const V4L2_XFER_FUNC_SRGB = 2;
/** A format’s `xfer_func`: OPRGB. */
export const V4L2_XFER_FUNC_OPRGB = 3;
/** A format’s `xfer_func`: SMPTE240M. */
export const V4L2_XFER_FUNC_SMPTE240M = 4;
/** A format’s `xfer_func`: NONE. */
export const V4L2_XFER_FUNC_NONE = 5;
/** A format’s `xfer_func`: DCI P3. */
export const V4L2_XFER_FUNC_DCI_P3 = 6;
/** A format’s `xfer_func`: SMPTE2084. */
export const V4L2_XFER_FUNC_SMPTE2084 = 7;
/** A format’s `ycbcr_enc`: the usual one. */
export const V4L2_YCBCR_ENC_DEFAULT = 0;
/** A format’s `ycbcr_enc`: 601. */
export const V4L2_YCBCR_ENC_601 = 1;
/** A format’s `ycbcr_enc`: 709. */
export const V4L2_YCBCR_ENC_709 = 2;
/** A format’s `ycbcr_enc`: XV601. */
export const V4L2_YCBCR_ENC_XV601 = 3;
/** A format’s `ycbcr_enc`: XV709. */
export const V4L2_YCBCR_ENC_XV709 = 4;
/** A format’s `ycbcr_enc`: SYCC. */
export const V4L2_YCBCR_ENC_SYCC = 5;
/** A format’s `ycbcr_enc`: BT2020. */
export const V4L2_YCBCR_ENC_BT2020 = 6;
/** A format’s `ycbcr_enc`: BT2020 CONST LUM. */
export const V4L2_YCBCR_ENC_BT2020_CONST_LUM = 7;
/** A format’s `ycbcr_enc`: SMPTE240M. */
export const V4L2_YCBCR_ENC_SMPTE240M = 8;
/** A format’s `quantization`: the usual one. */
export const V4L2_QUANTIZATION_DEFAULT = 0;
/** A format’s `quantization`: full range. */
export const V4L2_QUANTIZATION_FULL_RANGE = 1;
/** A format’s `quantization`: limited range. */
export const V4L2_QUANTIZATION_LIM_RANGE = 2;
