// nobarrier after an upgrade
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4' });
const linux612 = new Xfs({ kernel: '6.12' });

const options = 'defaults,discard,noatime,nobarrier';
expect(linux44.mount(options).errno).toBeNull();
expect(linux612.mount(options).errno).toBe('EINVAL');
