// The interval that was not updated
import { expect } from 'kernel-playground/expect';
import {
  MEDIA_BUS_FMT_UYVY8_2X8,
  V4l2,
  V4L2_SUBDEV_FORMAT_ACTIVE,
  VIDIOC_SUBDEV_G_FRAME_INTERVAL,
  VIDIOC_SUBDEV_S_FMT,
  VIDIOC_SUBDEV_S_FRAME_INTERVAL,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'ov5640' });
const fd = v4l2.open('/dev/v4l-subdev0');
const which = V4L2_SUBDEV_FORMAT_ACTIVE;

v4l2.ioctl(fd, VIDIOC_SUBDEV_S_FRAME_INTERVAL, { which, interval: { numerator: 1, denominator: 60 } });
v4l2.ioctl(fd, VIDIOC_SUBDEV_S_FMT, {
  which,
  format: { code: MEDIA_BUS_FMT_UYVY8_2X8, width: 2592, height: 1944 },
});

expect(v4l2.ioctl(fd, VIDIOC_SUBDEV_G_FRAME_INTERVAL, { which }).interval.denominator).toBe(60);
expect(v4l2.snapshot().subdev?.timing?.working.denominator).toBe(15);
