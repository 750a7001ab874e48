import { Xfs } from 'kernel-playground/xfs';

const linux = new Xfs();
linux.mount('noatime,uquota');
linux.umount();
linux.mount('noatime,uquota,pqnoenforce');
