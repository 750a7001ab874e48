// allocsize=100m
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4' });
const linux612 = new Xfs({ kernel: '6.12' });

for (const linux of [linux44, linux612]) {
  expect(linux.mount('allocsize=100m').options).toContain('allocsize=4096k');
  expect(linux.writeByte()).toMatchObject({ whileOpen: 4 * 1024 * 1024, afterClose: 4096 });
}
