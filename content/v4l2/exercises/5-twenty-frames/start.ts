import { V4l2, V4L2_SUBDEV_FORMAT_ACTIVE, VIDIOC_SUBDEV_S_FRAME_INTERVAL } from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'ov7670' });
const fd = v4l2.open('/dev/v4l-subdev0');

v4l2.ioctl(fd, VIDIOC_SUBDEV_S_FRAME_INTERVAL, {
  which: V4L2_SUBDEV_FORMAT_ACTIVE,
  interval: { numerator: 1, denominator: 10 },
});
