// A sysctl.conf with three slips
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';
import conf from './sysctl.conf';

const linux612 = new Xfs({ kernel: '6.12' });

expect(linux612.sysctlConf(conf).exit).toBe(1);
expect(linux612.snapshot().sysctls).toMatchObject({
  xfssyncd_centisecs: 6000,
  rotorstep: 8,
  error_level: 3,
  inherit_nodump: 1,
});
