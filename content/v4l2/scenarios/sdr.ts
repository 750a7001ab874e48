// A software-defined transmitter
import { expect } from 'kernel-playground/expect';
import {
  V4l2,
  V4L2_TUNER_RF,
  V4L2_TUNER_SDR,
  V4L2_TUNER_SUB_MONO,
  VIDIOC_S_FREQUENCY,
  VIDIOC_S_MODULATOR,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'sdr-modulator' });
const fd = v4l2.open('/dev/swradio0');

v4l2.ioctl(fd, VIDIOC_S_FREQUENCY, { tuner: 0, type: V4L2_TUNER_RF, frequency: 433_920_000 });
v4l2.ioctl(fd, VIDIOC_S_FREQUENCY, { tuner: 1, type: V4L2_TUNER_SDR, frequency: 8_000_000 });

expect(v4l2.ioctl(fd, VIDIOC_S_MODULATOR, { txsubchans: V4L2_TUNER_SUB_MONO }).errno).toBe('EINVAL');
