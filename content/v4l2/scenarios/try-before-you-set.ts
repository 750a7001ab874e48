// Try before you set
import { expect } from 'kernel-playground/expect';
import {
  MEDIA_BUS_FMT_RGB888_1X24,
  V4l2,
  V4L2_SUBDEV_FORMAT_ACTIVE,
  V4L2_SUBDEV_FORMAT_TRY,
  VIDIOC_SUBDEV_G_FMT,
  VIDIOC_SUBDEV_S_FMT,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'vimc-scaler' });
const other = v4l2.open('/dev/v4l-subdev5');
const mine = v4l2.open('/dev/v4l-subdev5');
const sourceWidth = (fd: number, which: number): number =>
  v4l2.ioctl(fd, VIDIOC_SUBDEV_G_FMT, { pad: 1, which }).format.width;

const format = { code: MEDIA_BUS_FMT_RGB888_1X24, width: 1920, height: 1080 };
v4l2.ioctl(mine, VIDIOC_SUBDEV_S_FMT, { pad: 0, which: V4L2_SUBDEV_FORMAT_TRY, format });

expect(sourceWidth(mine, V4L2_SUBDEV_FORMAT_TRY)).toBe(1920);
expect(sourceWidth(other, V4L2_SUBDEV_FORMAT_TRY)).toBe(640);
expect(sourceWidth(mine, V4L2_SUBDEV_FORMAT_ACTIVE)).toBe(640);
