import { goal } from 'kernel-playground/expect';
import { V4l2, VIDIOC_SUBDEV_S_FRAME_INTERVAL } from 'kernel-playground/v4l2';

goal('You foresee what the ov7670 grants for 1/20', ({ answer }) => {
  const v4l2 = new V4l2({ device: 'ov7670' });
  const { errno, interval } = v4l2.ioctl(v4l2.open('/dev/v4l-subdev0'), VIDIOC_SUBDEV_S_FRAME_INTERVAL, {
    interval: { numerator: 1, denominator: 20 },
  });
  return answer === (errno ?? `${interval.numerator}/${interval.denominator}`);
});
