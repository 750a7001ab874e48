import { V4l2, VIDIOC_ENUMOUTPUT, VIDIOC_S_OUTPUT } from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
const fd = v4l2.open('/dev/video0');

v4l2.ioctl(fd, VIDIOC_S_OUTPUT, { value: 1 });
v4l2.ioctl(fd, VIDIOC_ENUMOUTPUT, { index: 1 });
