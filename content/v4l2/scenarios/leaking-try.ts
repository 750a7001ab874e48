// A TRY that leaks
import { expect } from 'kernel-playground/expect';
import {
  MEDIA_BUS_FMT_YUYV8_2X8,
  V4l2,
  V4L2_SUBDEV_FORMAT_ACTIVE,
  V4L2_SUBDEV_FORMAT_TRY,
  VIDIOC_SUBDEV_G_FMT,
  VIDIOC_SUBDEV_S_FMT,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'ov7670-ro' });
const fd = v4l2.open('/dev/v4l-subdev0');
const format = { code: MEDIA_BUS_FMT_YUYV8_2X8, width: 320, height: 240 };

expect(v4l2.ioctl(fd, VIDIOC_SUBDEV_S_FMT, { which: V4L2_SUBDEV_FORMAT_ACTIVE, format }).errno).toBe('EPERM');

v4l2.ioctl(fd, VIDIOC_SUBDEV_S_FMT, { which: V4L2_SUBDEV_FORMAT_TRY, format });
expect(v4l2.ioctl(fd, VIDIOC_SUBDEV_G_FMT, { which: V4L2_SUBDEV_FORMAT_ACTIVE }).format.width).toBe(320);
