// A program from 2016
import { expect } from 'kernel-playground/expect';
import { V4l2, VIDIOC_SUBDEV_G_FRAME_INTERVAL } from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'ov7670' });
const fd = v4l2.open('/dev/v4l-subdev0');

// It knows pad and interval, and zeroes the nine words that it calls reserved.
const { bytes } = v4l2.ioctl(fd, VIDIOC_SUBDEV_G_FRAME_INTERVAL, new Uint8Array(48));

// The second of those words comes back as 1.
expect(bytes[16]).toBe(1);
