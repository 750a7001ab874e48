// A laptop’s power-saving script
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4' });
const linux612 = new Xfs({ kernel: '6.12' });

for (const linux of [linux44, linux612]) {
  expect(linux.sysctl('age_buffer_centisecs', 1500).errno).toBe('ENOENT');
  expect(linux.sysctl('xfsbufd_centisecs', 3000).errno).toBe('ENOENT');
  expect(linux.sysctl('xfssyncd_centisecs', 1500).value).toBe(1500);
}
