// What an FM station sends
import { expect } from 'kernel-playground/expect';
import {
  V4l2,
  V4L2_TUNER_SUB_RDS,
  V4L2_TUNER_SUB_STEREO,
  VIDIOC_G_FREQUENCY,
  VIDIOC_G_TUNER,
  VIDIOC_S_FREQUENCY,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
const transmitter = v4l2.open('/dev/radio1');
const receiver = v4l2.open('/dev/radio0');

const { type, frequency } = v4l2.ioctl(transmitter, VIDIOC_G_FREQUENCY);
v4l2.ioctl(receiver, VIDIOC_S_FREQUENCY, { type, frequency });
expect(v4l2.ioctl(receiver, VIDIOC_G_TUNER).rxsubchans).toBe(V4L2_TUNER_SUB_STEREO | V4L2_TUNER_SUB_RDS);
