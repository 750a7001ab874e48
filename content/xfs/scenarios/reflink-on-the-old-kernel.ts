// A new disk under the old kernel
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4', disk: { features: ['finobt', 'sparse', 'reflink'] } });
const linux612 = new Xfs({ kernel: '6.12', disk: { features: ['finobt', 'sparse', 'reflink'] } });

expect(linux44.mount('_netdev,defaults').errno).toBe('EINVAL');
expect(linux612.mount('_netdev,defaults').errno).toBeNull();
