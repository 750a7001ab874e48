// Quota for the first time
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4' });
const linux612 = new Xfs({ kernel: '6.12' });

expect(linux44.mount('uqnoenforce,pquota').options).toContain('usrquota,prjquota');
expect(linux612.mount('uqnoenforce,pquota').options).toContain('uqnoenforce,prjquota');
