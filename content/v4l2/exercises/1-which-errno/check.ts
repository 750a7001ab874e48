import { goal } from 'kernel-playground/expect';
import { V4l2, VIDIOC_G_STD, VIDIOC_S_OUTPUT } from 'kernel-playground/v4l2';

goal('You foresee the answer to VIDIOC_G_STD on HDMI', ({ answer }) => {
  const v4l2 = new V4l2();
  const fd = v4l2.open('/dev/video0');
  v4l2.ioctl(fd, VIDIOC_S_OUTPUT, { value: 1 });
  return answer === (v4l2.ioctl(fd, VIDIOC_G_STD).errno ?? 'It succeeds');
});
