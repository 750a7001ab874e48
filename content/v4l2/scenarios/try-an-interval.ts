// A TRY that is no trial
import { expect } from 'kernel-playground/expect';
import {
  V4l2,
  V4L2_SUBDEV_CLIENT_CAP_INTERVAL_USES_WHICH,
  V4L2_SUBDEV_FORMAT_ACTIVE,
  V4L2_SUBDEV_FORMAT_TRY,
  VIDIOC_SUBDEV_G_FRAME_INTERVAL,
  VIDIOC_SUBDEV_S_CLIENT_CAP,
  VIDIOC_SUBDEV_S_FRAME_INTERVAL,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'ideal-sensor' });
const fd = v4l2.open('/dev/v4l-subdev0');

function activeRateAfterTrying(denominator: number): number {
  v4l2.ioctl(fd, VIDIOC_SUBDEV_S_FRAME_INTERVAL, {
    which: V4L2_SUBDEV_FORMAT_TRY,
    interval: { numerator: 1, denominator },
  });
  return v4l2.ioctl(fd, VIDIOC_SUBDEV_G_FRAME_INTERVAL, { which: V4L2_SUBDEV_FORMAT_ACTIVE }).interval
    .denominator;
}

expect(activeRateAfterTrying(60)).toBe(60);

v4l2.ioctl(fd, VIDIOC_SUBDEV_S_CLIENT_CAP, { capabilities: V4L2_SUBDEV_CLIENT_CAP_INTERVAL_USES_WHICH });
expect(activeRateAfterTrying(120)).toBe(60);
