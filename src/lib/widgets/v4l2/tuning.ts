import {
  V4L2_TUNER_ANALOG_TV,
  V4L2_TUNER_RADIO,
  V4L2_TUNER_RF,
  V4L2_TUNER_SDR,
} from '../../engines/v4l2/constants/radio.ts';
import { VIDIOC_S_FREQUENCY } from '../../engines/v4l2/constants/requests.ts';
import type { DialView } from '../../engines/v4l2/snapshot.ts';
import { among, type Caller, callOn } from './calls.ts';

const TYPES = { V4L2_TUNER_RADIO, V4L2_TUNER_ANALOG_TV, V4L2_TUNER_SDR, V4L2_TUNER_RF };

export function tune(
  caller: Caller,
  { path, index, type }: DialView,
  frequency: number,
  gesture?: string,
): void {
  const struct = { ...(index > 0 && { tuner: index }), type: among(TYPES, type), frequency };
  callOn(caller, path, [[{ VIDIOC_S_FREQUENCY }, struct]], { gesture });
}

/** The least of 1, 2, 5, 10, 20 and so on that is at least `rough`. */
export function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(rough, 1)));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
}

export function multiples(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, at) => (first + at) * step);
}
