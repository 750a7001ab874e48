// Four ways to say 100 MHz
import { expect } from 'kernel-playground/expect';
import { V4l2, V4L2_TUNER_RADIO, VIDIOC_G_FREQUENCY, VIDIOC_S_FREQUENCY } from 'kernel-playground/v4l2';

const v4l2 = new V4l2();
const fd = v4l2.open('/dev/radio1');

function tune(frequency: number): number {
  expect(v4l2.ioctl(fd, VIDIOC_S_FREQUENCY, { type: V4L2_TUNER_RADIO, frequency }).errno).toBeNull();
  return v4l2.ioctl(fd, VIDIOC_G_FREQUENCY).frequency * 62.5;
}

expect(tune(100)).toBe(520_000);
expect(tune(1600)).toBe(520_000);
expect(tune(100_000_000)).toBe(108_000_000);
expect(tune(1_600_000)).toBe(100_000_000);
