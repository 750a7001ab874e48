// The ninth bit of panic_mask
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4' });
const linux612 = new Xfs({ kernel: '6.12' });

expect(linux44.sysctl('panic_mask', 0x110).errno).toBe('EINVAL');
expect(linux612.sysctl('panic_mask', 0x110).errno).toBeNull();
