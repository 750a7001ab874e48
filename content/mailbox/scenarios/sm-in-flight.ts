// Forty dwords in one go
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox({ link: 'sm' });
link.connect('host');
link.connect('mgr');
link.pump();

link.send('host', { id: 1, length: 40 });

expect(link.info('host').tail_len).toBe(40);
