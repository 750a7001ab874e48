// A log on another device
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux612 = new Xfs({ kernel: '6.12', disk: { externalLog: true, realtime: true } });

expect(linux612.mount().errno).toBe('EINVAL');
expect(linux612.mount('logdev=UUID=1234').errno).toBe('ENOENT');
expect(linux612.mount('logdev=/dev/loop1').errno).toBe('ENODEV');
expect(linux612.mount('logdev=/dev/loop1,rtdev=/dev/loop2').errno).toBeNull();
