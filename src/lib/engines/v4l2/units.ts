import { grouped, hertz } from '../../text/phrases.ts';
import type { Fraction } from './abi/structs.ts';
import { V4L2_TUNER_CAP_1HZ, V4L2_TUNER_CAP_LOW } from './constants/radio.ts';

export interface Size {
  width: number;
  height: number;
}

/** The hertz in one unit of frequency, for a tuner or modulator with this `capability`: 62,500, 62.5 or 1. */
export function hertzPerUnit(capability: number): number {
  if (capability & V4L2_TUNER_CAP_LOW) return 62.5;
  return capability & V4L2_TUNER_CAP_1HZ ? 1 : 62_500;
}

const rounded = (value: number, decimals: number): string => grouped(Number(value.toFixed(decimals)));

/** `1,528,000 units (95.5 MHz)`. */
export function tuned(units: number, capability: number): string {
  return `${grouped(units)} units (${hertz(units * hertzPerUnit(capability))})`;
}

export const seconds = ({ numerator, denominator }: Fraction): number => numerator / denominator;

export const perSecond = (rate: number): Fraction => ({ numerator: 1, denominator: rate });

export const framesPerSecond = (interval: Fraction): string => `${rounded(1 / seconds(interval), 3)} fps`;

/** `1/30 s (30 fps)`, or only `1/0` for what is no interval. */
export function period(interval: Fraction): string {
  const { numerator, denominator } = interval;
  const fraction = `${numerator}/${denominator}`;
  return numerator && denominator ? `${fraction} s (${framesPerSecond(interval)})` : fraction;
}

export const dimensions = ({ width, height }: Size): string => `${width}×${height}`;

export const isSameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height;

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);
