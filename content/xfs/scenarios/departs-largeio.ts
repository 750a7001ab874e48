// largeio without the disk’s stripe
import { expect } from 'kernel-playground/expect';
import { DISKS, Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4', disk: DISKS.striped });
const linux612 = new Xfs({ kernel: '6.12', disk: DISKS.striped });

for (const linux of [linux44, linux612]) {
  expect(linux.mount('largeio,noalign').blksize).toBe(4096);
  linux.umount();
  expect(linux.mount('largeio,sunit=128,swidth=640').blksize).toBe(640 * 512);
}
