// A buffer that is no multiple of the unit
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4', disk: { logSunit: 96 * 1024 } });
const linux612 = new Xfs({ kernel: '6.12', disk: { logSunit: 96 * 1024 } });

for (const linux of [linux44, linux612]) {
  expect(linux.mount('logbsize=96k').errno).toBe('EINVAL');
  expect(linux.mount('logbsize=128k').errno).toBeNull();
}
