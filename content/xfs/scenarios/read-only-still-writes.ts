// A read-only mount of a dirty log
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4', disk: { dirtyLog: true } });
const linux612 = new Xfs({ kernel: '6.12', disk: { dirtyLog: true } });

for (const linux of [linux44, linux612]) {
  expect(linux.mount('ro').log.join()).toContain('Starting recovery');
  linux.umount();
}

expect(linux44.mount('ro').log.join()).toContain('Starting recovery');
expect(linux612.mount('ro').log.join()).toContain('Ending clean mount');
