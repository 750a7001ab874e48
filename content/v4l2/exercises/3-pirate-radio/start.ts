import { V4l2, VIDIOC_G_MODULATOR, VIDIOC_G_TUNER } from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
const transmitter = v4l2.open('/dev/radio1');
const receiver = v4l2.open('/dev/radio0');

v4l2.ioctl(transmitter, VIDIOC_G_MODULATOR);
v4l2.ioctl(receiver, VIDIOC_G_TUNER);
