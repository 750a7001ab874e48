// Turn it up
import { expect } from 'kernel-playground/expect';
import { V4l2, V4L2_CID_AUDIO_VOLUME, VIDIOC_QUERYCTRL, VIDIOC_S_CTRL } from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
const fd = v4l2.open('/dev/radio0');

expect(v4l2.ioctl(fd, VIDIOC_QUERYCTRL, { id: V4L2_CID_AUDIO_VOLUME }).maximum).toBe(255);
expect(v4l2.ioctl(fd, VIDIOC_S_CTRL, { id: V4L2_CID_AUDIO_VOLUME, value: 300 }).value).toBe(255);
