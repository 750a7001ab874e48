// Negotiate a camera mode
import { expect, note } from 'kernel-playground/expect';
import {
  MEDIA_BUS_FMT_YUYV8_2X8,
  V4l2,
  V4L2_SUBDEV_FORMAT_ACTIVE,
  VIDIOC_SUBDEV_ENUM_FRAME_INTERVAL,
  VIDIOC_SUBDEV_ENUM_FRAME_SIZE,
  VIDIOC_SUBDEV_ENUM_MBUS_CODE,
  VIDIOC_SUBDEV_S_FMT,
  VIDIOC_SUBDEV_S_FRAME_INTERVAL,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'ov5640' });
const fd = v4l2.open('/dev/v4l-subdev0');
const which = V4L2_SUBDEV_FORMAT_ACTIVE;

const { code } = v4l2.ioctl(fd, VIDIOC_SUBDEV_ENUM_MBUS_CODE, { which, index: 2 });
note('First the code, because the sizes depend on it.');

const size = v4l2.ioctl(fd, VIDIOC_SUBDEV_ENUM_FRAME_SIZE, { which, code, index: 3 });
const format = { code, width: size.max_width, height: size.max_height };
note('Then the size, because the intervals depend on both.');

const { interval } = v4l2.ioctl(fd, VIDIOC_SUBDEV_ENUM_FRAME_INTERVAL, { which, ...format, index: 2 });

v4l2.ioctl(fd, VIDIOC_SUBDEV_S_FMT, { which, format });
note('The format goes first, because it may reset the interval.');
const granted = v4l2.ioctl(fd, VIDIOC_SUBDEV_S_FRAME_INTERVAL, { which, interval });

expect(format).toEqual({ code: MEDIA_BUS_FMT_YUYV8_2X8, width: 640, height: 480 });
expect(granted.interval).toEqual({ numerator: 1, denominator: 60 });
v4l2.stream(true);
