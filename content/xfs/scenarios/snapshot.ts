// Mount a snapshot
import { expect, note } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux612 = new Xfs({ kernel: '6.12', disk: { twin: 'mounted', dirtyLog: true, readOnlyDevice: true } });

expect(linux612.mount('defaults').errno).toBe('EINVAL');
note('First obstacle: the original is mounted, and has the same UUID.');

expect(linux612.mount('ro,nouuid').errno).toBe('EROFS');
note('Second obstacle: the log is dirty, and the device cannot be written.');

expect(linux612.mount('ro,nouuid,norecovery').errno).toBeNull();
