// A message that blocks the queue
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox({ link: 'sm' });
link.connect('host');
link.connect('mgr');
link.pump();

link.send('host', { id: 1, length: 511 });
link.send('host', { id: 1, length: 1 });
link.pump();

expect(link.info('host')).toMatchObject({ tx_used: 512, tail_len: 0 });
expect(link.received('mgr')).toEqual([]);
