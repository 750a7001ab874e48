// Sixteen dwords through seven slots
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, length: 16 });
link.pump();

expect(link.received('pf')).toHaveLength(1);
expect(link.stats('vf').tx_mbmem_pulled).toBe(16);
