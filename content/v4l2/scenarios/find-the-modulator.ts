// From an output to its modulator
import { expect } from 'kernel-playground/expect';
import {
  V4l2,
  V4L2_OUTPUT_TYPE_MODULATOR,
  VIDIOC_ENUMOUTPUT,
  VIDIOC_G_MODULATOR,
} from 'kernel-playground/v4l2';

const v4l2 = new V4l2({ device: 'tv-modulator' });
const fd = v4l2.open('/dev/video0');

const output = v4l2.ioctl(fd, VIDIOC_ENUMOUTPUT, { index: 0 });
expect(output.type).toBe(V4L2_OUTPUT_TYPE_MODULATOR);
expect(v4l2.ioctl(fd, VIDIOC_G_MODULATOR, { index: output.modulator }).name).toBe('VHF/UHF modulator');
