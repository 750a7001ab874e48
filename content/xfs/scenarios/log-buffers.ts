// Four buffers of 128 KiB
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4', disk: { logSunit: 65536 } });
const linux612 = new Xfs({ kernel: '6.12', disk: { logSunit: 65536 } });

linux44.mount('logbufs=4,logbsize=128k');
expect(linux612.mount('logbufs=4,logbsize=128k').errno).toBeNull();
