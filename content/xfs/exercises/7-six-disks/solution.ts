import { DISKS, Xfs } from 'kernel-playground/xfs';

// xfs_info prints "bsize=4096" and "sunit=16 swidth=64 blks".
const linux = new Xfs({ kernel: '4.4', disk: DISKS.striped });
linux.mount('sunit=128,swidth=768');
