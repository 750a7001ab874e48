// Flags that pass down
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4' });
const linux612 = new Xfs({ kernel: '6.12' });

for (const linux of [linux44, linux612]) {
  linux.mount();
  const { flags } = linux.create({ type: 'dir', parent: { flags: ['nodump', 'nosymlinks'] } });
  expect(flags).toEqual(['nodump']);
}
