// Deprecated and removed
import { expect } from 'kernel-playground/expect';
import { DISKS, Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4', disk: DISKS.v4 });
const linux612 = new Xfs({ kernel: '6.12', disk: DISKS.v4 });

const options = 'ikeep,noikeep,attr2,noattr2,barrier';
expect(linux44.mount(options).errno).toBeNull();

const { verdicts, log } = linux612.mount(options);
expect(log.filter((line) => line.includes('deprecated'))).toHaveLength(4);
expect(verdicts[4].verdict).toBe('refused');
