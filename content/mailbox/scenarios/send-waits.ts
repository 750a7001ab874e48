// A send waits for room
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

for (let sent = 0; sent < 5; sent++) link.send('vf', { id: 1, length: 100 });
expect(link.txReady('vf', 50)).toBe(false);
link.send('vf', { id: 1, length: 50 }, { peerRuns: true });

expect(link.microseconds()).toBe(7500);
expect(link.stats('vf').tx_busy).toBe(0);
