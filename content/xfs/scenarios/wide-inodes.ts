// Inode numbers on 4 TiB
import { expect } from 'kernel-playground/expect';
import { DISKS, Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4', disk: DISKS.large });
const linux612 = new Xfs({ kernel: '6.12', disk: DISKS.large });

for (const linux of [linux44, linux612]) {
  linux.mount();
  expect(linux.makeDirectories().over32Bits).toBe(true);
}
