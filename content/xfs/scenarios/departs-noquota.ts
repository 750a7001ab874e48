// noquota that loses
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4' });
const linux612 = new Xfs({ kernel: '6.12' });

for (const linux of [linux44, linux612]) {
  expect(linux.mount('noquota,uquota').options).toContain('usrquota');
  expect(linux.remount('noquota').options).toContain('usrquota');
}
