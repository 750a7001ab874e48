// Doubling and halving the stripe unit
import { expect } from 'kernel-playground/expect';
import { DISKS, Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4', disk: DISKS.striped });
const linux612 = new Xfs({ kernel: '6.12', disk: DISKS.striped });

for (const linux of [linux44, linux612]) {
  // The disk has sunit=128,swidth=512.
  expect(linux.mount('sunit=256,swidth=1024').errno).toBe('EINVAL');
  expect(linux.mount('sunit=64,swidth=256').errno).toBeNull();
}
