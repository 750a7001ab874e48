import { Xfs } from 'kernel-playground/xfs';

const linux = new Xfs();
linux.mount('noatime,uquota');
linux.remount('pquota');
