// Ask for one interval
import { expect } from 'kernel-playground/expect';
import {
  MEDIA_BUS_FMT_YUYV8_2X8,
  V4l2,
  V4L2_SUBDEV_FORMAT_ACTIVE,
  VIDIOC_SUBDEV_ENUM_FRAME_INTERVAL,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'ov7670' });
const fd = v4l2.open('/dev/v4l-subdev0');

const mode = { code: MEDIA_BUS_FMT_YUYV8_2X8, width: 640, height: 480, which: V4L2_SUBDEV_FORMAT_ACTIVE };
const { interval } = v4l2.ioctl(fd, VIDIOC_SUBDEV_ENUM_FRAME_INTERVAL, { index: 1, ...mode });
expect(interval).toEqual({ numerator: 1, denominator: 15 });
