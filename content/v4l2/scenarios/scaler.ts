// A range with holes
import { expect } from 'kernel-playground/expect';
import {
  MEDIA_BUS_FMT_RGB888_1X24,
  V4l2,
  V4L2_SUBDEV_FORMAT_ACTIVE,
  VIDIOC_SUBDEV_ENUM_FRAME_SIZE,
  VIDIOC_SUBDEV_S_FMT,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'vimc-scaler' });
const fd = v4l2.open('/dev/v4l-subdev5');
const code = MEDIA_BUS_FMT_RGB888_1X24;
const which = V4L2_SUBDEV_FORMAT_ACTIVE;

expect(v4l2.ioctl(fd, VIDIOC_SUBDEV_ENUM_FRAME_SIZE, { code, which })).toMatchObject({
  min_width: 16,
  max_width: 4096,
});

const { format } = v4l2.ioctl(fd, VIDIOC_SUBDEV_S_FMT, { which, format: { code, width: 1281, height: 721 } });
expect(format).toMatchObject({ width: 1280, height: 720 });
