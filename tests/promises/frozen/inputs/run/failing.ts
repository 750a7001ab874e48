import { expect, note } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const { errno } = new Xfs().mount('nobarrier');
note('Refused');
console.log(errno);
expect(errno).toBeNull();
