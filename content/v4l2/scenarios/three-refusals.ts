// Three refusals
import { expect } from 'kernel-playground/expect';
import { V4l2, VIDIOC_G_MODULATOR, VIDIOC_G_TUNER } from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
const fd = v4l2.open('/dev/radio1');

// The node has this ioctl, but not a second modulator.
expect(v4l2.ioctl(fd, VIDIOC_G_MODULATOR, { index: 1 }).errno).toBe('EINVAL');

// The node does not have this ioctl at all.
expect(v4l2.ioctl(fd, VIDIOC_G_TUNER, { index: 0 }).errno).toBe('ENOTTY');

v4l2.close(fd);
expect(v4l2.ioctl(fd, VIDIOC_G_MODULATOR, { index: 0 }).errno).toBe('EBADF');
