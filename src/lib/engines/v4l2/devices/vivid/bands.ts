import { V4L2_BAND_MODULATION_AM, V4L2_BAND_MODULATION_FM } from '../../constants/radio.ts';
import type { Band } from '../../snapshot.ts';

/** vivid counts in units of 62.5 Hz. */
export const KHZ = 16;

export const FM: Band = {
  rangelow: 64_000 * KHZ,
  rangehigh: 108_000 * KHZ,
  modulation: V4L2_BAND_MODULATION_FM,
};
export const AM: Band = { rangelow: 520 * KHZ, rangehigh: 1710 * KHZ, modulation: V4L2_BAND_MODULATION_AM };
const SHORTWAVE: Band = {
  rangelow: 2300 * KHZ,
  rangehigh: 26_100 * KHZ,
  modulation: V4L2_BAND_MODULATION_AM,
};

export const BANDS: Band[] = [FM, AM, SHORTWAVE];

/** The nearest band. The very middle of a gap never goes to shortwave. */
export function bandFor(frequency: number): Band {
  if (frequency >= (SHORTWAVE.rangehigh + FM.rangelow) / 2) return FM;
  return frequency <= (AM.rangehigh + SHORTWAVE.rangelow) / 2 ? AM : SHORTWAVE;
}
