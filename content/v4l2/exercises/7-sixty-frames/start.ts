import {
  MEDIA_BUS_FMT_SBGGR8_1X8,
  V4l2,
  V4L2_SUBDEV_FORMAT_ACTIVE,
  VIDIOC_SUBDEV_S_FMT,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'ov5640' });
const fd = v4l2.open('/dev/v4l-subdev0');
const which = V4L2_SUBDEV_FORMAT_ACTIVE;

v4l2.ioctl(fd, VIDIOC_SUBDEV_S_FMT, {
  which,
  format: { code: MEDIA_BUS_FMT_SBGGR8_1X8, width: 1920, height: 1080 },
});
v4l2.stream(true);

// Carry on from here.
