import { hertzPerUnit, V4l2, VIDIOC_G_MODULATOR, VIDIOC_S_FREQUENCY } from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
const fd = v4l2.open('/dev/radio1');

const { type, capability } = v4l2.ioctl(fd, VIDIOC_G_MODULATOR);
v4l2.ioctl(fd, VIDIOC_S_FREQUENCY, { type, frequency: 100_000_000 / hertzPerUnit(capability) });
