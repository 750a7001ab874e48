// The first window of three
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, length: 16 });

expect(link.info('vf')).toMatchObject({ tx_used: 16, tail_len: 7, tail: 8 });
