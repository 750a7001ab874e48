import { V4l2, VIDIOC_S_FREQUENCY } from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
const fd = v4l2.open('/dev/radio1');

v4l2.ioctl(fd, VIDIOC_S_FREQUENCY, { frequency: 100_000_000 });
