// A remount that loses inode32
import { expect } from 'kernel-playground/expect';
import { DISKS, Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4', disk: DISKS.large });
const linux612 = new Xfs({ kernel: '6.12', disk: DISKS.large });

for (const linux of [linux44, linux612]) {
  linux.mount('inode32');
  linux.writeFstab('/dev/loop0 /mnt xfs noatime 0 0');
  linux.remount();
}

expect(linux44.mounted().options).toContain('inode32');
expect(linux612.mounted().options).toContain('inode64');
