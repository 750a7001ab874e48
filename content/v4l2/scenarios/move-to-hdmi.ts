// One card, two connectors
import { expect } from 'kernel-playground/expect';
import {
  V4l2,
  VIDIOC_G_AUDOUT,
  VIDIOC_G_FREQUENCY,
  VIDIOC_G_STD,
  VIDIOC_S_AUDOUT,
  VIDIOC_S_OUTPUT,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
const fd = v4l2.open('/dev/video0');

v4l2.ioctl(fd, VIDIOC_S_AUDOUT, { index: 1 });
v4l2.ioctl(fd, VIDIOC_S_OUTPUT, { value: 1 });

expect(v4l2.ioctl(fd, VIDIOC_G_AUDOUT).errno).toBe('EINVAL');
expect(v4l2.ioctl(fd, VIDIOC_G_STD).errno).toBe('ENODATA');
expect(v4l2.ioctl(fd, VIDIOC_G_FREQUENCY).errno).toBe('ENOTTY');

v4l2.ioctl(fd, VIDIOC_S_OUTPUT, { value: 0 });
expect(v4l2.ioctl(fd, VIDIOC_G_AUDOUT).index).toBe(0);
