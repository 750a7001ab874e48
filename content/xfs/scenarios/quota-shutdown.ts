// A mount that succeeds and dies
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4', disk: { readOnlyDevice: true, quota: { user: 'enforced' } } });
const linux612 = new Xfs({ kernel: '6.12', disk: { readOnlyDevice: true, quota: { user: 'enforced' } } });

expect(linux44.mount('ro,uqnoenforce').blksize).toBe(4096);

const { errno, blksize } = linux612.mount('ro,uqnoenforce');
expect(errno).toBeNull();
expect(blksize).toBeUndefined();
