// Any connect header will do
import { expect } from 'kernel-playground/expect';
import { encodeHeader, Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');

link.poke({ dword: 8, values: [encodeHeader('pfvf', { type: 0xc, head: 5, upper: 7 })] });
link.process('pf');

expect(link.info('pf')).toMatchObject({ state: 'OPEN', max_size: 7, tail: 5 });
expect(link.state('vf')).toBe('CLOSED');
