// barrier=0 and dax=never
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4' });
const linux612 = new Xfs({ kernel: '6.12' });

const options = 'dax=never,barrier=0';
expect(linux44.mount(options).options).not.toContain('nobarrier');
expect(linux612.mount(options).errno).toBe('EINVAL');
