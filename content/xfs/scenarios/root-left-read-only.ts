// The root that stayed read-only
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4' });
const linux612 = new Xfs({ kernel: '6.12' });

for (const linux of [linux44, linux612]) {
  // A boot mounts the root read-only, and then remounts it as the fstab says.
  linux.mount('ro', { at: '/' });
  linux.writeFstab('/dev/loop0 / xfs defaults,errors=remount-ro 0 0');
  linux.remount('', { at: '/' });
}

expect(linux44.mounted({ at: '/' }).options).toMatch(/^rw,/);
expect(linux612.mounted({ at: '/' }).options).toMatch(/^ro,/);
