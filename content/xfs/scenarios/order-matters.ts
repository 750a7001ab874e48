// The order of words
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux612 = new Xfs({ kernel: '6.12' });

expect(linux612.mount('exec,user,ro,defaults,logbufs=1,logbufs=4').options).toMatch(
  /^ro,nosuid,nodev,noexec,.*logbufs=4/,
);
