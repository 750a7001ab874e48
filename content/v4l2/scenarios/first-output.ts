// The first output
import { expect } from 'kernel-playground/expect';
import { V4l2, V4L2_OUT_CAP_STD, VIDIOC_ENUMOUTPUT } from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
const fd = v4l2.open('/dev/video0');

const output = v4l2.ioctl(fd, VIDIOC_ENUMOUTPUT, { index: 0 });
expect(output).toMatchObject({ name: 'S-Video 000-0', audioset: 0b11, capabilities: V4L2_OUT_CAP_STD });
