// largeio on a RAID
import { expect } from 'kernel-playground/expect';
import { DISKS, Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4', disk: DISKS.striped });
const linux612 = new Xfs({ kernel: '6.12', disk: DISKS.striped });

for (const linux of [linux44, linux612]) {
  expect(linux.mount('largeio,allocsize=1m').blksize).toBe(256 * 1024);
}
