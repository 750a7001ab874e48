// A lost ACK, and the poll that makes up for it
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, length: 10 });
link.process('pf');
link.lose('vf', 'ACK');
link.pump();
expect(link.received('pf')).toEqual([]);

link.process('vf');
link.pump();
expect(link.received('pf')).toHaveLength(1);
expect(link.stats('vf').tx_dropped).toBe(0);
