// An end that has timed out
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.expire('vf');
for (let sent = 0; sent < 5; sent++) link.send('vf', { id: 1, length: 110 });
expect(link.stats('vf').tx_busy).toBe(1);
expect(link.microseconds()).toBe(0);

link.disconnect('vf', { peerRuns: true });
expect(link.microseconds()).toBe(19);
