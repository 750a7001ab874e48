// One bit, two messages lost
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

for (const length of [16, 8, 2]) link.send('vf', { id: 1, length });
link.pump({ rounds: 2 });
link.flip({ dword: 9, bit: 0 });
link.pump();

expect(link.stats('vf').tx_dropped).toBe(2);
expect(link.received('pf').map(({ number }) => number)).toEqual([3]);
