// Run a radio station
import { expect } from 'kernel-playground/expect';
import {
  V4l2,
  V4L2_TUNER_RADIO,
  V4L2_TUNER_SUB_MONO,
  V4L2_TUNER_SUB_RDS,
  V4L2_TUNER_SUB_STEREO,
  VIDIOC_G_TUNER,
  VIDIOC_S_FREQUENCY,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
const transmitter = v4l2.open('/dev/radio1');
const receiver = v4l2.open('/dev/radio0');
const KHZ = 16;

function listenAt(kilohertz: number): number {
  v4l2.ioctl(receiver, VIDIOC_S_FREQUENCY, { type: V4L2_TUNER_RADIO, frequency: kilohertz * KHZ });
  return v4l2.ioctl(receiver, VIDIOC_G_TUNER).rxsubchans;
}

v4l2.ioctl(transmitter, VIDIOC_S_FREQUENCY, { type: V4L2_TUNER_RADIO, frequency: 88_300 * KHZ });

expect(listenAt(88_310)).toBe(V4L2_TUNER_SUB_STEREO | V4L2_TUNER_SUB_RDS);
expect(listenAt(88_320)).toBe(V4L2_TUNER_SUB_STEREO);
expect(listenAt(88_340)).toBe(V4L2_TUNER_SUB_MONO);
