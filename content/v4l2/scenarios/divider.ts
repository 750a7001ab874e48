// A sensor that divides its clock
import { expect } from 'kernel-playground/expect';
import { V4l2, V4L2_SUBDEV_FORMAT_ACTIVE, VIDIOC_SUBDEV_S_FRAME_INTERVAL } from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'ov7670' });
const fd = v4l2.open('/dev/v4l-subdev0');

const ask = (denominator: number): number =>
  v4l2.ioctl(fd, VIDIOC_SUBDEV_S_FRAME_INTERVAL, {
    which: V4L2_SUBDEV_FORMAT_ACTIVE,
    interval: { numerator: 1, denominator },
  }).interval.denominator;

expect(ask(7)).toBe(7);
expect(ask(15)).toBe(15);
expect(ask(16)).toBe(30);
