// Ask for one size
import { expect } from 'kernel-playground/expect';
import {
  MEDIA_BUS_FMT_UYVY8_2X8,
  V4l2,
  V4L2_SUBDEV_FORMAT_ACTIVE,
  VIDIOC_SUBDEV_ENUM_FRAME_SIZE,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'ov5640' });
const fd = v4l2.open('/dev/v4l-subdev0');

const size = v4l2.ioctl(fd, VIDIOC_SUBDEV_ENUM_FRAME_SIZE, {
  index: 7,
  code: MEDIA_BUS_FMT_UYVY8_2X8,
  which: V4L2_SUBDEV_FORMAT_ACTIVE,
});
expect(size).toMatchObject({ max_width: 1280, max_height: 720 });
