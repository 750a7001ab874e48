// The sysctls
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4' });
const linux612 = new Xfs({ kernel: '6.12' });

for (const linux of [linux44, linux612]) {
  linux.mount();
  expect(linux.sysctl('rotorstep', 256)).toMatchObject({ errno: 'EINVAL', value: 1 });
}
