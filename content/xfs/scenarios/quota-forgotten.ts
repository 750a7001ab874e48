// One mount without quota
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux612 = new Xfs({ kernel: '6.12', disk: { quota: { user: 'enforced' } } });

expect(linux612.mount().log.join()).toContain('resetting quota flags');
linux612.umount();
expect(linux612.mount('uquota').log.join()).toContain('Quotacheck needed');
