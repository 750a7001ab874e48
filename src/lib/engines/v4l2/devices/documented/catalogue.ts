import * as C from '../../constants/index.ts';
import { perSecond } from '../../units.ts';
import type { SensorDefinition, TransmitterDefinition, VideoDefinition } from './definition.ts';

const NTSC_RATE = { numerator: 1001, denominator: 30_000 };

const TV_MODULATOR: VideoDefinition = {
  kind: 'video',
  name: 'TV modulator',
  audioOutputs: ['Line out'],
  outputs: [
    { name: 'RF out', modulator: 0, std: C.V4L2_STD_PAL | C.V4L2_STD_NTSC },
    { name: 'Composite', audioset: 0b1, std: C.V4L2_STD_PAL | C.V4L2_STD_NTSC },
    {
      name: 'Overlay',
      type: C.V4L2_OUTPUT_TYPE_ANALOGVGAOVERLAY,
      std: C.V4L2_STD_PAL,
      capabilities: C.V4L2_OUT_CAP_STD | C.V4L2_OUT_CAP_NATIVE_SIZE,
    },
  ],
  modulators: [
    {
      name: 'VHF/UHF modulator',
      capability:
        C.V4L2_TUNER_CAP_NORM | C.V4L2_TUNER_CAP_STEREO | C.V4L2_TUNER_CAP_LANG1 | C.V4L2_TUNER_CAP_SAP,
      bands: [{ rangelow: 47 * 16, rangehigh: 862 * 16, modulation: C.V4L2_BAND_MODULATION_VSB }],
    },
  ],
};

const FM_TRANSMITTER: TransmitterDefinition = {
  kind: 'radio',
  name: 'FM transmitter',
  modulators: [
    {
      name: 'Mono FM modulator',
      capability: C.V4L2_TUNER_CAP_LOW | C.V4L2_TUNER_CAP_RDS,
      bands: [{ rangelow: 87.5 * 16_000, rangehigh: 108 * 16_000, modulation: C.V4L2_BAND_MODULATION_FM }],
    },
  ],
};

const SDR_MODULATOR: TransmitterDefinition = {
  kind: 'sdr',
  name: 'SDR modulator',
  modulators: [
    {
      name: 'RF stage',
      type: C.V4L2_TUNER_RF,
      capability: C.V4L2_TUNER_CAP_1HZ,
      bands: [{ rangelow: 1e6, rangehigh: 2e9 }],
    },
    {
      name: 'Sampling clock',
      type: C.V4L2_TUNER_SDR,
      capability: C.V4L2_TUNER_CAP_1HZ,
      bands: [{ rangelow: 2e5, rangehigh: 2e7 }],
    },
  ],
};

const IDEAL_SENSOR: SensorDefinition = {
  kind: 'sensor',
  name: 'Ideal sensor',
  codes: [C.MEDIA_BUS_FMT_UYVY8_2X8, C.MEDIA_BUS_FMT_SRGGB10_1X10],
  sizes: [
    { width: 640, height: 480, intervals: [30, 15, 60, 120].map(perSecond) },
    { width: 1280, height: 720, intervals: [30, 15, 60].map(perSecond) },
    { width: 1920, height: 1080, intervals: [NTSC_RATE, perSecond(25), perSecond(15)] },
    { width: 3840, height: 2160, intervals: [15, 5].map(perSecond), codes: [C.MEDIA_BUS_FMT_SRGGB10_1X10] },
  ],
};

/** The built-in devices that follow the manual. Spread one to start a device of your own. */
export const DOCUMENTED_DEVICES = {
  'tv-modulator': TV_MODULATOR,
  'fm-transmitter': FM_TRANSMITTER,
  'sdr-modulator': SDR_MODULATOR,
  'ideal-sensor': IDEAL_SENSOR,
};
