// The same call on raw bytes
import { expect } from 'kernel-playground/expect';
import { decodeStruct, V4l2, VIDIOC_G_MODULATOR } from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
const fd = v4l2.open('/dev/radio1');

// Junk everywhere, apart from the four bytes of index.
const buffer = new Uint8Array(68).fill(0xaa).fill(0, 0, 4);
const { errno, bytes } = v4l2.ioctl(fd, 0xc0445636, buffer);

expect(errno).toBeNull();
expect(decodeStruct(VIDIOC_G_MODULATOR, bytes).reserved).toEqual([0, 0, 0]);
