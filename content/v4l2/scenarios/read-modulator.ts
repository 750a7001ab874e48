// Read a modulator
import { expect } from 'kernel-playground/expect';
import { V4l2, VIDIOC_G_MODULATOR } from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
const fd = v4l2.open('/dev/radio1');

const modulator = v4l2.ioctl(fd, VIDIOC_G_MODULATOR, { index: 0 });
expect(modulator).toMatchObject({ errno: null, name: 'AM/FM/SW Transmitter', rangehigh: 1_728_000 });
