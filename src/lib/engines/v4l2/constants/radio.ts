/** Tuner or modulator `type`: analogue radio. */
export const V4L2_TUNER_RADIO = 1;
/** Tuner or modulator `type`: analogue television. */
export const V4L2_TUNER_ANALOG_TV = 2;
/** Tuner or modulator `type`: digital television. */
export const V4L2_TUNER_DIGITAL_TV = 3;
/** Tuner or modulator `type`: the converter of a software-defined radio. */
export const V4L2_TUNER_SDR = 4;
/** Tuner or modulator `type`: the RF stage of a software-defined radio. */
export const V4L2_TUNER_RF = 5;
/** Tuner or modulator `type`: the old name of V4L2_TUNER_SDR. */
export const V4L2_TUNER_ADC = 4;
/** Tuner or modulator capability: frequencies count in units of 62.5 Hz. */
export const V4L2_TUNER_CAP_LOW = 0x1;
/** Tuner or modulator capability: it handles several video standards. */
export const V4L2_TUNER_CAP_NORM = 0x2;
/** Tuner or modulator capability: a seek stops at the end of the band. */
export const V4L2_TUNER_CAP_HWSEEK_BOUNDED = 0x4;
/** Tuner or modulator capability: a seek wraps round. */
export const V4L2_TUNER_CAP_HWSEEK_WRAP = 0x8;
/** Tuner or modulator capability: stereo sound. */
export const V4L2_TUNER_CAP_STEREO = 0x10;
/** Tuner or modulator capability: a second language (the same bit as SAP). */
export const V4L2_TUNER_CAP_LANG2 = 0x20;
/** Tuner or modulator capability: a Second Audio Program. */
export const V4L2_TUNER_CAP_SAP = 0x20;
/** Tuner or modulator capability: bilingual sound. */
export const V4L2_TUNER_CAP_LANG1 = 0x40;
/** Tuner or modulator capability: the Radio Data System. */
export const V4L2_TUNER_CAP_RDS = 0x80;
/** Tuner or modulator capability: RDS data passes through read() or write(). */
export const V4L2_TUNER_CAP_RDS_BLOCK_IO = 0x100;
/** Tuner or modulator capability: RDS data passes through controls. */
export const V4L2_TUNER_CAP_RDS_CONTROLS = 0x200;
/** Tuner or modulator capability: VIDIOC_ENUM_FREQ_BANDS works. */
export const V4L2_TUNER_CAP_FREQ_BANDS = 0x400;
/** Tuner or modulator capability: the range of a seek can be set. */
export const V4L2_TUNER_CAP_HWSEEK_PROG_LIM = 0x800;
/** Tuner or modulator capability: frequencies count in hertz. */
export const V4L2_TUNER_CAP_1HZ = 0x1000;
/** A bit of `txsubchans` and `rxsubchans`: mono sound. */
export const V4L2_TUNER_SUB_MONO = 0x1;
/** A bit of `txsubchans` and `rxsubchans`: stereo sound. */
export const V4L2_TUNER_SUB_STEREO = 0x2;
/** A bit of `txsubchans` and `rxsubchans`: another name for the SAP bit. */
export const V4L2_TUNER_SUB_LANG2 = 0x4;
/** A bit of `txsubchans` and `rxsubchans`: a Second Audio Program, beside mono or stereo. */
export const V4L2_TUNER_SUB_SAP = 0x4;
/** A bit of `txsubchans` and `rxsubchans`: bilingual sound. */
export const V4L2_TUNER_SUB_LANG1 = 0x8;
/** A bit of `txsubchans` and `rxsubchans`: the Radio Data System. */
export const V4L2_TUNER_SUB_RDS = 0x10;
/** A tuner’s `audmode`: play mono. */
export const V4L2_TUNER_MODE_MONO = 0;
/** A tuner’s `audmode`: play stereo. */
export const V4L2_TUNER_MODE_STEREO = 1;
/** A tuner’s `audmode`: play the second language. */
export const V4L2_TUNER_MODE_LANG2 = 2;
/** A tuner’s `audmode`: play the Second Audio Program. */
export const V4L2_TUNER_MODE_SAP = 2;
/** A tuner’s `audmode`: play the first language. */
export const V4L2_TUNER_MODE_LANG1 = 3;
/** A tuner’s `audmode`: play both languages. */
export const V4L2_TUNER_MODE_LANG1_LANG2 = 4;
/** A band’s `modulation`: vestigial sideband, as in analogue television. */
export const V4L2_BAND_MODULATION_VSB = 0x2;
/** A band’s `modulation`: frequency modulation. */
export const V4L2_BAND_MODULATION_FM = 0x4;
/** A band’s `modulation`: amplitude modulation. */
export const V4L2_BAND_MODULATION_AM = 0x8;
