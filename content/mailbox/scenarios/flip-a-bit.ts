// One flipped bit
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, payload: [1, 2, 3] });
link.flip({ dword: 9, bit: 4 });
link.pump();

expect(link.stats('vf').tx_dropped).toBe(1);
expect(link.received('pf')).toEqual([]);
expect(link.state('vf')).toBe('OPEN');
