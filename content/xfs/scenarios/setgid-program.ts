// A setgid program in a shared directory
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const linux44 = new Xfs({ kernel: '4.4' });
const linux612 = new Xfs({ kernel: '6.12' });

linux44.mount();
linux612.mount();

const parent = { gid: 50, mode: '02777' };
expect(linux44.create({ mode: '02755', parent })).toMatchObject({ gid: 50, mode: '02755' });
expect(linux612.create({ mode: '02755', parent })).toMatchObject({ gid: 50, mode: '0755' });
