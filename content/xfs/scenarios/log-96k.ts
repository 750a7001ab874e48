// A log stripe unit of 96 KiB
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux612 = new Xfs({ kernel: '6.12', disk: { logSunit: 96 * 1024 } });

expect(linux612.mount().options).toContain('logbsize=96k');

// With no line in the fstab, a remount hands the kernel its own options.
expect(linux612.remount('ro').errno).toBe('EINVAL');
