import { goal } from 'kernel-playground/expect';
import { V4l2, VIDIOC_G_STD } from 'kernel-playground/v4l2';

goal('You foresee the answer to VIDIOC_G_STD', ({ engine, answer }) => {
  const v4l2 = engine(V4l2);
  const { errno } = v4l2.ioctl(v4l2.open('/dev/video0'), VIDIOC_G_STD);
  if (answer !== (errno ?? 'It succeeds'))
    throw new Error('The driver answers otherwise. Does the current output have a standard to report?');
});
