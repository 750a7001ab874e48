// A snapshot that will not mount
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux612 = new Xfs({ kernel: '6.12', disk: { twin: 'mounted', dirtyLog: true, readOnlyDevice: true } });

expect(linux612.mount('defaults').errno).toBe('EINVAL');
