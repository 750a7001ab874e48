// A handler replies into a full FIFO
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

for (const length of [100, 100, 100, 100, 100, 12]) link.send('pf', { id: 1, length });
// The handler for id 2 sends the message back.
link.send('vf', { id: 2, length: 2 });
link.process('pf');

expect(link.microseconds()).toBe(1_000_000);
expect(link.stats('pf').tx_busy).toBe(1);
