import {
  MEDIA_BUS_FMT_RGB888_1X24,
  V4l2,
  V4L2_SUBDEV_FORMAT_ACTIVE,
  VIDIOC_SUBDEV_S_FMT,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'vimc-scaler' });
const fd = v4l2.open('/dev/v4l-subdev5');
const code = MEDIA_BUS_FMT_RGB888_1X24;
const which = V4L2_SUBDEV_FORMAT_ACTIVE;

v4l2.ioctl(fd, VIDIOC_SUBDEV_S_FMT, { which, pad: 0, format: { code, width: 1920, height: 1080 } });
v4l2.ioctl(fd, VIDIOC_SUBDEV_S_FMT, { which, pad: 1, format: { code, width: 960, height: 540 } });
