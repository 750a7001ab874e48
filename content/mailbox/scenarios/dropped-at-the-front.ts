// Only the front of the queue is checked
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox({ rxSize: { pf: 16 } });
link.connect('vf');
for (const length of [40, 14, 30, 2]) link.send('vf', { id: 1, length });

link.connect('pf');
link.pump();

expect(link.received('pf').map(({ number }) => number)).toEqual([2, 4]);
expect(link.stats('vf').tx_dropped).toBe(2);
