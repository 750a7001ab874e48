// One line, three readers
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4' });
const linux612 = new Xfs({ kernel: '6.12' });

const options = 'nofail,noatime,logbufs=4,x-systemd.automount,nodev,grpid';
linux44.mount(options);
expect(linux612.mount(options).calls).toEqual([
  { flags: ['nodev', 'noatime'], data: 'logbufs=4,grpid', errno: null },
]);
