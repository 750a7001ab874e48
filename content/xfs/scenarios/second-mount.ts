// The same disk in two places
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux612 = new Xfs({ kernel: '6.12' });

linux612.mount('wsync');
const second = linux612.mount('noexec,grpid', { at: '/srv' });
expect(second.options).toContain('noexec');
expect(second.options).not.toContain('grpid');
