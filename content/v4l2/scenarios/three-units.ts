// One frequency in three units
import { expect } from 'kernel-playground/expect';
import {
  hertzPerUnit,
  V4l2,
  VIDIOC_G_FREQUENCY,
  VIDIOC_G_MODULATOR,
  VIDIOC_S_FREQUENCY,
} from 'kernel-playground/v4l2';

function tuneTo100MHz(device: V4l2): number {
  const fd = device.open(device.nodes()[0]);
  const { capability, type } = device.ioctl(fd, VIDIOC_G_MODULATOR);
  device.ioctl(fd, VIDIOC_S_FREQUENCY, { type, frequency: 100e6 / hertzPerUnit(capability) });
  return device.ioctl(fd, VIDIOC_G_FREQUENCY).frequency;
}

const radio = new V4l2({ device: 'fm-transmitter' });
expect(tuneTo100MHz(radio)).toBe(1_600_000);

const sdr = new V4l2({ device: 'sdr-modulator' });
expect(tuneTo100MHz(sdr)).toBe(100_000_000);

const tv = new V4l2({ device: 'tv-modulator' });
expect(tuneTo100MHz(tv)).toBe(1600);
