// Is it a radio?
import { expect } from 'kernel-playground/expect';
import {
  V4l2,
  V4L2_CAP_RADIO,
  V4L2_CAP_TUNER,
  VIDIOC_ENUMOUTPUT,
  VIDIOC_QUERYCAP,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
const fd = v4l2.open('/dev/radio0');

const { device_caps } = v4l2.ioctl(fd, VIDIOC_QUERYCAP);
const receiver = V4L2_CAP_RADIO | V4L2_CAP_TUNER;
expect(device_caps & receiver).toBe(receiver);

expect(v4l2.ioctl(fd, VIDIOC_ENUMOUTPUT).errno).toBe('ENOTTY');
