import { goal } from 'kernel-playground/expect';
import { V4l2, VIDIOC_SUBDEV_S_FRAME_INTERVAL } from 'kernel-playground/v4l2';

goal('You foresee what the sensor grants for 1/20', ({ engine, answer }) => {
  const v4l2 = engine(V4l2);
  const { errno, interval } = v4l2.ioctl(v4l2.open('/dev/v4l-subdev0'), VIDIOC_SUBDEV_S_FRAME_INTERVAL, {
    interval: { numerator: 1, denominator: 20 },
  });
  if (answer !== (errno ?? `${interval.numerator}/${interval.denominator}`))
    throw new Error('The sensor answers otherwise. By which whole number does it divide 30?');
});
