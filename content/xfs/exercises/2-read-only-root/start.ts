import { Xfs } from 'kernel-playground/xfs';
import fstab from './fstab';

const linux44 = new Xfs({ kernel: '4.4' });
const linux612 = new Xfs({ kernel: '6.12' });

// A boot mounts the root read-only, and then remounts it as the fstab says.
for (const linux of [linux44, linux612]) {
  linux.mount('ro', { at: '/' });
  linux.writeFstab(fstab);
  linux.remount('', { at: '/' });
}
