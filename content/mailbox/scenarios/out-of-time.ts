// A disconnect runs out of time
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

for (const length of [100, 80, 20, 5]) link.send('vf', { id: 1, length });
link.disconnect('vf', { peerRuns: true });

expect(link.microseconds()).toBe(513);
expect(link.received('pf').map(({ number }) => number)).toEqual([1, 2]);
expect(link.stats('vf').tx_dropped).toBe(1);
