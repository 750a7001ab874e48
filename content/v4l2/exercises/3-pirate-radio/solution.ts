import {
  V4l2,
  V4L2_TUNER_RADIO,
  V4L2_TUNER_SUB_MONO,
  V4L2_TUNER_SUB_RDS,
  VIDIOC_G_TUNER,
  VIDIOC_S_FREQUENCY,
  VIDIOC_S_MODULATOR,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
const transmitter = v4l2.open('/dev/radio1');
const receiver = v4l2.open('/dev/radio0');

const tuning = { type: V4L2_TUNER_RADIO, frequency: 104_600 * 16 };
v4l2.ioctl(transmitter, VIDIOC_S_FREQUENCY, tuning);
v4l2.ioctl(transmitter, VIDIOC_S_MODULATOR, { txsubchans: V4L2_TUNER_SUB_MONO | V4L2_TUNER_SUB_RDS });
v4l2.ioctl(receiver, VIDIOC_S_FREQUENCY, tuning);
v4l2.ioctl(receiver, VIDIOC_G_TUNER);
