/** Bus code: a fixed format. */
export const MEDIA_BUS_FMT_FIXED = 1;
/** Bus code: RGB, in 1 transfer of 12 bits. */
export const MEDIA_BUS_FMT_RGB444_1X12 = 0x1016;
/** Bus code: RGB, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_RGB444_2X8_PADHI_BE = 0x1001;
/** Bus code: RGB, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_RGB444_2X8_PADHI_LE = 0x1002;
/** Bus code: RGB, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_RGB555_2X8_PADHI_BE = 0x1003;
/** Bus code: RGB, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_RGB555_2X8_PADHI_LE = 0x1004;
/** Bus code: RGB, in 1 transfer of 16 bits. */
export const MEDIA_BUS_FMT_RGB565_1X16 = 0x1017;
/** Bus code: RGB, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_BGR565_2X8_BE = 0x1005;
/** Bus code: RGB, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_BGR565_2X8_LE = 0x1006;
/** Bus code: RGB, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_RGB565_2X8_BE = 0x1007;
/** Bus code: RGB, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_RGB565_2X8_LE = 0x1008;
/** Bus code: RGB, in 1 transfer of 18 bits. */
export const MEDIA_BUS_FMT_RGB666_1X18 = 0x1009;
/** Bus code: RGB, in 2 transfers of 9 bits. */
export const MEDIA_BUS_FMT_RGB666_2X9_BE = 0x1025;
/** Bus code: RGB, in 1 transfer of 18 bits. */
export const MEDIA_BUS_FMT_BGR666_1X18 = 0x1023;
/** Bus code: RGB, in 1 transfer of 24 bits. */
export const MEDIA_BUS_FMT_RBG888_1X24 = 0x100e;
/** Bus code: RGB, in 1 transfer of 24 bits. */
export const MEDIA_BUS_FMT_RGB666_1X24_CPADHI = 0x1015;
/** Bus code: RGB, in 1 transfer of 24 bits. */
export const MEDIA_BUS_FMT_BGR666_1X24_CPADHI = 0x1024;
/** Bus code: RGB, in 1 transfer of 24 bits. */
export const MEDIA_BUS_FMT_RGB565_1X24_CPADHI = 0x1022;
/** Bus code: RGB. */
export const MEDIA_BUS_FMT_RGB666_1X7X3_SPWG = 0x1010;
/** Bus code: RGB, in 1 transfer of 24 bits. */
export const MEDIA_BUS_FMT_BGR888_1X24 = 0x1013;
/** Bus code: RGB, in 3 transfers of 8 bits. */
export const MEDIA_BUS_FMT_BGR888_3X8 = 0x101b;
/** Bus code: RGB, in 1 transfer of 24 bits. */
export const MEDIA_BUS_FMT_GBR888_1X24 = 0x1014;
/** Bus code: RGB, in 1 transfer of 24 bits. */
export const MEDIA_BUS_FMT_RGB888_1X24 = 0x100a;
/** Bus code: RGB, in 2 transfers of 12 bits. */
export const MEDIA_BUS_FMT_RGB888_2X12_BE = 0x100b;
/** Bus code: RGB, in 2 transfers of 12 bits. */
export const MEDIA_BUS_FMT_RGB888_2X12_LE = 0x100c;
/** Bus code: RGB, in 3 transfers of 8 bits. */
export const MEDIA_BUS_FMT_RGB888_3X8 = 0x101c;
/** Bus code: RGB, in 3 transfers of 8 bits. */
export const MEDIA_BUS_FMT_RGB888_3X8_DELTA = 0x101d;
/** Bus code: RGB. */
export const MEDIA_BUS_FMT_RGB888_1X7X4_SPWG = 0x1011;
/** Bus code: RGB. */
export const MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA = 0x1012;
/** Bus code: RGB, in 1 transfer of 30 bits. */
export const MEDIA_BUS_FMT_RGB666_1X30_CPADLO = 0x101e;
/** Bus code: RGB, in 1 transfer of 30 bits. */
export const MEDIA_BUS_FMT_RGB888_1X30_CPADLO = 0x101f;
/** Bus code: RGB, in 1 transfer of 32 bits. */
export const MEDIA_BUS_FMT_ARGB8888_1X32 = 0x100d;
/** Bus code: RGB, in 1 transfer of 32 bits. */
export const MEDIA_BUS_FMT_RGB888_1X32_PADHI = 0x100f;
/** Bus code: RGB, in 1 transfer of 30 bits. */
export const MEDIA_BUS_FMT_RGB101010_1X30 = 0x1018;
/** Bus code: RGB, in 1 transfer of 36 bits. */
export const MEDIA_BUS_FMT_RGB666_1X36_CPADLO = 0x1020;
/** Bus code: RGB, in 1 transfer of 36 bits. */
export const MEDIA_BUS_FMT_RGB888_1X36_CPADLO = 0x1021;
/** Bus code: RGB, in 1 transfer of 36 bits. */
export const MEDIA_BUS_FMT_RGB121212_1X36 = 0x1019;
/** Bus code: RGB, in 1 transfer of 48 bits. */
export const MEDIA_BUS_FMT_RGB161616_1X48 = 0x101a;
/** Bus code: YUV or grey, in 1 transfer of 8 bits. */
export const MEDIA_BUS_FMT_Y8_1X8 = 0x2001;
/** Bus code: YUV or grey, in 1 transfer of 8 bits. */
export const MEDIA_BUS_FMT_UV8_1X8 = 0x2015;
/** Bus code: YUV or grey. */
export const MEDIA_BUS_FMT_UYVY8_1_5X8 = 0x2002;
/** Bus code: YUV or grey. */
export const MEDIA_BUS_FMT_VYUY8_1_5X8 = 0x2003;
/** Bus code: YUV or grey. */
export const MEDIA_BUS_FMT_YUYV8_1_5X8 = 0x2004;
/** Bus code: YUV or grey. */
export const MEDIA_BUS_FMT_YVYU8_1_5X8 = 0x2005;
/** Bus code: YUV or grey, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_UYVY8_2X8 = 0x2006;
/** Bus code: YUV or grey, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_VYUY8_2X8 = 0x2007;
/** Bus code: YUV or grey, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_YUYV8_2X8 = 0x2008;
/** Bus code: YUV or grey, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_YVYU8_2X8 = 0x2009;
/** Bus code: YUV or grey, in 1 transfer of 10 bits. */
export const MEDIA_BUS_FMT_Y10_1X10 = 0x200a;
/** Bus code: YUV or grey, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_Y10_2X8_PADHI_LE = 0x202c;
/** Bus code: YUV or grey, in 2 transfers of 10 bits. */
export const MEDIA_BUS_FMT_UYVY10_2X10 = 0x2018;
/** Bus code: YUV or grey, in 2 transfers of 10 bits. */
export const MEDIA_BUS_FMT_VYUY10_2X10 = 0x2019;
/** Bus code: YUV or grey, in 2 transfers of 10 bits. */
export const MEDIA_BUS_FMT_YUYV10_2X10 = 0x200b;
/** Bus code: YUV or grey, in 2 transfers of 10 bits. */
export const MEDIA_BUS_FMT_YVYU10_2X10 = 0x200c;
/** Bus code: YUV or grey, in 1 transfer of 12 bits. */
export const MEDIA_BUS_FMT_Y12_1X12 = 0x2013;
/** Bus code: YUV or grey, in 2 transfers of 12 bits. */
export const MEDIA_BUS_FMT_UYVY12_2X12 = 0x201c;
/** Bus code: YUV or grey, in 2 transfers of 12 bits. */
export const MEDIA_BUS_FMT_VYUY12_2X12 = 0x201d;
/** Bus code: YUV or grey, in 2 transfers of 12 bits. */
export const MEDIA_BUS_FMT_YUYV12_2X12 = 0x201e;
/** Bus code: YUV or grey, in 2 transfers of 12 bits. */
export const MEDIA_BUS_FMT_YVYU12_2X12 = 0x201f;
/** Bus code: YUV or grey, in 1 transfer of 14 bits. */
export const MEDIA_BUS_FMT_Y14_1X14 = 0x202d;
/** Bus code: YUV or grey, in 1 transfer of 16 bits. */
export const MEDIA_BUS_FMT_Y16_1X16 = 0x202e;
/** Bus code: YUV or grey, in 1 transfer of 16 bits. */
export const MEDIA_BUS_FMT_UYVY8_1X16 = 0x200f;
/** Bus code: YUV or grey, in 1 transfer of 16 bits. */
export const MEDIA_BUS_FMT_VYUY8_1X16 = 0x2010;
/** Bus code: YUV or grey, in 1 transfer of 16 bits. */
export const MEDIA_BUS_FMT_YUYV8_1X16 = 0x2011;
/** Bus code: YUV or grey, in 1 transfer of 16 bits. */
export const MEDIA_BUS_FMT_YVYU8_1X16 = 0x2012;
/** Bus code: YUV or grey, in 1 transfer of 16 bits. */
export const MEDIA_BUS_FMT_YDYUYDYV8_1X16 = 0x2014;
/** Bus code: YUV or grey, in 1 transfer of 20 bits. */
export const MEDIA_BUS_FMT_UYVY10_1X20 = 0x201a;
/** Bus code: YUV or grey, in 1 transfer of 20 bits. */
export const MEDIA_BUS_FMT_VYUY10_1X20 = 0x201b;
/** Bus code: YUV or grey, in 1 transfer of 20 bits. */
export const MEDIA_BUS_FMT_YUYV10_1X20 = 0x200d;
/** Bus code: YUV or grey, in 1 transfer of 20 bits. */
export const MEDIA_BUS_FMT_YVYU10_1X20 = 0x200e;
/** Bus code: YUV or grey, in 1 transfer of 24 bits. */
export const MEDIA_BUS_FMT_VUY8_1X24 = 0x2024;
/** Bus code: YUV or grey, in 1 transfer of 24 bits. */
export const MEDIA_BUS_FMT_YUV8_1X24 = 0x2025;
/** Bus code: YUV or grey. */
export const MEDIA_BUS_FMT_UYYVYY8_0_5X24 = 0x2026;
/** Bus code: YUV or grey, in 1 transfer of 24 bits. */
export const MEDIA_BUS_FMT_UYVY12_1X24 = 0x2020;
/** Bus code: YUV or grey, in 1 transfer of 24 bits. */
export const MEDIA_BUS_FMT_VYUY12_1X24 = 0x2021;
/** Bus code: YUV or grey, in 1 transfer of 24 bits. */
export const MEDIA_BUS_FMT_YUYV12_1X24 = 0x2022;
/** Bus code: YUV or grey, in 1 transfer of 24 bits. */
export const MEDIA_BUS_FMT_YVYU12_1X24 = 0x2023;
/** Bus code: YUV or grey, in 1 transfer of 30 bits. */
export const MEDIA_BUS_FMT_YUV10_1X30 = 0x2016;
/** Bus code: YUV or grey. */
export const MEDIA_BUS_FMT_UYYVYY10_0_5X30 = 0x2027;
/** Bus code: YUV or grey, in 1 transfer of 32 bits. */
export const MEDIA_BUS_FMT_AYUV8_1X32 = 0x2017;
/** Bus code: YUV or grey. */
export const MEDIA_BUS_FMT_UYYVYY12_0_5X36 = 0x2028;
/** Bus code: YUV or grey, in 1 transfer of 36 bits. */
export const MEDIA_BUS_FMT_YUV12_1X36 = 0x2029;
/** Bus code: YUV or grey, in 1 transfer of 48 bits. */
export const MEDIA_BUS_FMT_YUV16_1X48 = 0x202a;
/** Bus code: YUV or grey. */
export const MEDIA_BUS_FMT_UYYVYY16_0_5X48 = 0x202b;
/** Bus code: raw Bayer, in 1 transfer of 8 bits. */
export const MEDIA_BUS_FMT_SBGGR8_1X8 = 0x3001;
/** Bus code: raw Bayer, in 1 transfer of 8 bits. */
export const MEDIA_BUS_FMT_SGBRG8_1X8 = 0x3013;
/** Bus code: raw Bayer, in 1 transfer of 8 bits. */
export const MEDIA_BUS_FMT_SGRBG8_1X8 = 0x3002;
/** Bus code: raw Bayer, in 1 transfer of 8 bits. */
export const MEDIA_BUS_FMT_SRGGB8_1X8 = 0x3014;
/** Bus code: raw Bayer, in 1 transfer of 8 bits. */
export const MEDIA_BUS_FMT_SBGGR10_ALAW8_1X8 = 0x3015;
/** Bus code: raw Bayer, in 1 transfer of 8 bits. */
export const MEDIA_BUS_FMT_SGBRG10_ALAW8_1X8 = 0x3016;
/** Bus code: raw Bayer, in 1 transfer of 8 bits. */
export const MEDIA_BUS_FMT_SGRBG10_ALAW8_1X8 = 0x3017;
/** Bus code: raw Bayer, in 1 transfer of 8 bits. */
export const MEDIA_BUS_FMT_SRGGB10_ALAW8_1X8 = 0x3018;
/** Bus code: raw Bayer, in 1 transfer of 8 bits. */
export const MEDIA_BUS_FMT_SBGGR10_DPCM8_1X8 = 0x300b;
/** Bus code: raw Bayer, in 1 transfer of 8 bits. */
export const MEDIA_BUS_FMT_SGBRG10_DPCM8_1X8 = 0x300c;
/** Bus code: raw Bayer, in 1 transfer of 8 bits. */
export const MEDIA_BUS_FMT_SGRBG10_DPCM8_1X8 = 0x3009;
/** Bus code: raw Bayer, in 1 transfer of 8 bits. */
export const MEDIA_BUS_FMT_SRGGB10_DPCM8_1X8 = 0x300d;
/** Bus code: raw Bayer, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_SBGGR10_2X8_PADHI_BE = 0x3003;
/** Bus code: raw Bayer, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_SBGGR10_2X8_PADHI_LE = 0x3004;
/** Bus code: raw Bayer, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_SBGGR10_2X8_PADLO_BE = 0x3005;
/** Bus code: raw Bayer, in 2 transfers of 8 bits. */
export const MEDIA_BUS_FMT_SBGGR10_2X8_PADLO_LE = 0x3006;
/** Bus code: raw Bayer, in 1 transfer of 10 bits. */
export const MEDIA_BUS_FMT_SBGGR10_1X10 = 0x3007;
/** Bus code: raw Bayer, in 1 transfer of 10 bits. */
export const MEDIA_BUS_FMT_SGBRG10_1X10 = 0x300e;
/** Bus code: raw Bayer, in 1 transfer of 10 bits. */
export const MEDIA_BUS_FMT_SGRBG10_1X10 = 0x300a;
/** Bus code: raw Bayer, in 1 transfer of 10 bits. */
export const MEDIA_BUS_FMT_SRGGB10_1X10 = 0x300f;
/** Bus code: raw Bayer, in 1 transfer of 12 bits. */
export const MEDIA_BUS_FMT_SBGGR12_1X12 = 0x3008;
/** Bus code: raw Bayer, in 1 transfer of 12 bits. */
export const MEDIA_BUS_FMT_SGBRG12_1X12 = 0x3010;
/** Bus code: raw Bayer, in 1 transfer of 12 bits. */
export const MEDIA_BUS_FMT_SGRBG12_1X12 = 0x3011;
/** Bus code: raw Bayer, in 1 transfer of 12 bits. */
export const MEDIA_BUS_FMT_SRGGB12_1X12 = 0x3012;
/** Bus code: raw Bayer, in 1 transfer of 14 bits. */
export const MEDIA_BUS_FMT_SBGGR14_1X14 = 0x3019;
/** Bus code: raw Bayer, in 1 transfer of 14 bits. */
export const MEDIA_BUS_FMT_SGBRG14_1X14 = 0x301a;
/** Bus code: raw Bayer, in 1 transfer of 14 bits. */
export const MEDIA_BUS_FMT_SGRBG14_1X14 = 0x301b;
/** Bus code: raw Bayer, in 1 transfer of 14 bits. */
export const MEDIA_BUS_FMT_SRGGB14_1X14 = 0x301c;
/** Bus code: raw Bayer, in 1 transfer of 16 bits. */
export const MEDIA_BUS_FMT_SBGGR16_1X16 = 0x301d;
/** Bus code: raw Bayer, in 1 transfer of 16 bits. */
export const MEDIA_BUS_FMT_SGBRG16_1X16 = 0x301e;
/** Bus code: raw Bayer, in 1 transfer of 16 bits. */
export const MEDIA_BUS_FMT_SGRBG16_1X16 = 0x301f;
/** Bus code: raw Bayer, in 1 transfer of 16 bits. */
export const MEDIA_BUS_FMT_SRGGB16_1X16 = 0x3020;
/** Bus code: JPEG. */
export const MEDIA_BUS_FMT_JPEG_1X8 = 0x4001;
/** Bus code: a vendor’s format. */
export const MEDIA_BUS_FMT_S5C_UYVY_JPEG_1X8 = 0x5001;
/** Bus code: HSV. */
export const MEDIA_BUS_FMT_AHSV8888_1X32 = 0x6001;
/** Bus code: metadata. */
export const MEDIA_BUS_FMT_METADATA_FIXED = 0x7001;
/** Bus code: metadata. */
export const MEDIA_BUS_FMT_META_8 = 0x8001;
/** Bus code: metadata. */
export const MEDIA_BUS_FMT_META_10 = 0x8002;
/** Bus code: metadata. */
export const MEDIA_BUS_FMT_META_12 = 0x8003;
/** Bus code: metadata. */
export const MEDIA_BUS_FMT_META_14 = 0x8004;
/** Bus code: metadata. */
export const MEDIA_BUS_FMT_META_16 = 0x8005;
/** Bus code: metadata. */
export const MEDIA_BUS_FMT_META_20 = 0x8006;
/** Bus code: metadata. */
export const MEDIA_BUS_FMT_META_24 = 0x8007;
