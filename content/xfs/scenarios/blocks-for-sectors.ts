// Numbers copied from xfs_info
import { expect } from 'kernel-playground/expect';
import { DISKS, Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4', disk: DISKS.striped });
const linux612 = new Xfs({ kernel: '6.12', disk: DISKS.striped });

for (const linux of [linux44, linux612]) {
  // xfs_info prints "sunit=16 swidth=64 blks".
  linux.mount('sunit=16,swidth=64');
  linux.umount();
}

expect(linux44.mount().options).toContain('sunit=16,swidth=64');
expect(linux612.mount().options).toContain('sunit=128,swidth=512');
