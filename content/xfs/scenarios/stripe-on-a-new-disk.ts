// Old stripe options on a new disk
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4' });
const linux612 = new Xfs({ kernel: '6.12' });

// Copied from /proc/mounts on the old RAID.
const options = 'rw,relatime,attr2,inode64,sunit=128,swidth=86016,noquota';
expect(linux44.mount(options).errno).toBe('EINVAL');
expect(linux612.mount(options).errno).toBe('EINVAL');
