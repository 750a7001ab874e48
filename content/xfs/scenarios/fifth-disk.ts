// A RAID grows by one disk
import { expect } from 'kernel-playground/expect';
import { DISKS, Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4', disk: DISKS.striped });
const linux612 = new Xfs({ kernel: '6.12', disk: DISKS.striped });

for (const linux of [linux44, linux612]) {
  expect(linux.mount('sunit=128,swidth=640').options).toContain('sunit=128,swidth=640');
}
