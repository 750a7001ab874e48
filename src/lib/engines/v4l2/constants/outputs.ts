/** The video standard PAL-B. */
export const V4L2_STD_PAL_B = 0x1;
/** The video standard PAL-B1. */
export const V4L2_STD_PAL_B1 = 0x2;
/** The video standard PAL-G. */
export const V4L2_STD_PAL_G = 0x4;
/** The video standard PAL-H. */
export const V4L2_STD_PAL_H = 0x8;
/** The video standard PAL-I. */
export const V4L2_STD_PAL_I = 0x10;
/** The video standard PAL-D. */
export const V4L2_STD_PAL_D = 0x20;
/** The video standard PAL-D1. */
export const V4L2_STD_PAL_D1 = 0x40;
/** The video standard PAL-K. */
export const V4L2_STD_PAL_K = 0x80;
/** The video standard PAL-M. */
export const V4L2_STD_PAL_M = 0x100;
/** The video standard PAL-N. */
export const V4L2_STD_PAL_N = 0x200;
/** The video standard PAL-Nc. */
export const V4L2_STD_PAL_Nc = 0x400;
/** The video standard PAL-60. */
export const V4L2_STD_PAL_60 = 0x800;
/** The video standard NTSC-M. */
export const V4L2_STD_NTSC_M = 0x1000;
/** The video standard NTSC-M-JP. */
export const V4L2_STD_NTSC_M_JP = 0x2000;
/** The video standard NTSC-443. */
export const V4L2_STD_NTSC_443 = 0x4000;
/** The video standard NTSC-M-KR. */
export const V4L2_STD_NTSC_M_KR = 0x8000;
/** The video standard SECAM-B. */
export const V4L2_STD_SECAM_B = 0x10000;
/** The video standard SECAM-D. */
export const V4L2_STD_SECAM_D = 0x20000;
/** The video standard SECAM-G. */
export const V4L2_STD_SECAM_G = 0x40000;
/** The video standard SECAM-H. */
export const V4L2_STD_SECAM_H = 0x80000;
/** The video standard SECAM-K. */
export const V4L2_STD_SECAM_K = 0x100000;
/** The video standard SECAM-K1. */
export const V4L2_STD_SECAM_K1 = 0x200000;
/** The video standard SECAM-L. */
export const V4L2_STD_SECAM_L = 0x400000;
/** The video standard SECAM-LC. */
export const V4L2_STD_SECAM_LC = 0x800000;
/** The video standard ATSC-8-VSB. */
export const V4L2_STD_ATSC_8_VSB = 0x1000000;
/** The video standard ATSC-16-VSB. */
export const V4L2_STD_ATSC_16_VSB = 0x2000000;
/** The set of video standards called NTSC. */
export const V4L2_STD_NTSC = 0xb000;
/** The set of video standards called SECAM-DK. */
export const V4L2_STD_SECAM_DK = 0x320000;
/** The set of video standards called SECAM. */
export const V4L2_STD_SECAM = 0xff0000;
/** The set of video standards called PAL-BG. */
export const V4L2_STD_PAL_BG = 0x7;
/** The set of video standards called PAL-DK. */
export const V4L2_STD_PAL_DK = 0xe0;
/** The set of video standards called PAL. */
export const V4L2_STD_PAL = 0xff;
/** The video standards with multichannel TV sound. */
export const V4L2_STD_MTS = 0x1700;
/** The video standards with 525 lines at 60 Hz. */
export const V4L2_STD_525_60 = 0xf900;
/** The video standards with 625 lines at 50 Hz. */
export const V4L2_STD_625_50 = 0xff06ff;
/** No video standard. */
export const V4L2_STD_UNKNOWN = 0x0;
/** Every analogue video standard. */
export const V4L2_STD_ALL = 0xffffff;
/** Output `type`: an analogue TV modulator. */
export const V4L2_OUTPUT_TYPE_MODULATOR = 1;
/** Output `type`: any output that is not a modulator, HDMI included. */
export const V4L2_OUTPUT_TYPE_ANALOG = 2;
/** Output `type`: a copy into a video overlay. */
export const V4L2_OUTPUT_TYPE_ANALOGVGAOVERLAY = 3;
/** Output capability: VIDIOC_S_DV_TIMINGS works. */
export const V4L2_OUT_CAP_DV_TIMINGS = 0x2;
/** Output capability: the old name of V4L2_OUT_CAP_DV_TIMINGS. */
export const V4L2_OUT_CAP_CUSTOM_TIMINGS = 0x2;
/** Output capability: VIDIOC_S_STD works. */
export const V4L2_OUT_CAP_STD = 0x4;
/** Output capability: the native size can be set. */
export const V4L2_OUT_CAP_NATIVE_SIZE = 0x8;
