// A disconnect that drains
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, length: 20 });
link.send('vf', { id: 1, length: 10 });
link.disconnect('vf', { peerRuns: true });

expect(link.received('pf')).toHaveLength(2);
expect(link.stats('vf').tx_messages).toBe(2);
