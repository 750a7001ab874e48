// delaylog in an old template
import { expect } from 'kernel-playground/expect';
import { DISKS, Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4', disk: DISKS.v4 });
const linux612 = new Xfs({ kernel: '6.12', disk: DISKS.v4 });

const options = 'rw,noatime,inode64,logbsize=256k,delaylog';
expect(linux44.mount(options).errno).toBe('EINVAL');
expect(linux612.mount(options).errno).toBe('EINVAL');
