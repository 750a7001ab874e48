// A refusal is a result
import { expect } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const server = new Xfs({ kernel: '6.12' });
const { errno, log } = server.mount('nobarrier');
console.log(log);
expect(errno).toBe('EINVAL');
