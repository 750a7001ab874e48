// The mount after noattr2
import { expect } from 'kernel-playground/expect';
import { DISKS, Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4', disk: DISKS.v4 });
const linux612 = new Xfs({ kernel: '6.12', disk: DISKS.v4 });

for (const linux of [linux44, linux612]) {
  linux.mount('noattr2');
  linux.umount();
}

expect(linux44.mount().options).not.toContain('attr2');
expect(linux612.mount().options).toContain('attr2');
