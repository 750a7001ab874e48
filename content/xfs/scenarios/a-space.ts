// A space after a comma
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux612 = new Xfs({ kernel: '6.12' });

linux612.writeFstab('/dev/loop0 /mnt xfs noatime, wsync 0 0');
expect(linux612.mountFromFstab()).toMatchObject({ exit: 1, calls: [] });
