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
