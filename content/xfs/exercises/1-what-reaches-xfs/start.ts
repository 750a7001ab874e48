import { Xfs } from 'kernel-playground/xfs';

const linux = new Xfs();
linux.writeFstab('/dev/loop0 /mnt xfs defaults,nofail,noatime,user,quota 0 0');
