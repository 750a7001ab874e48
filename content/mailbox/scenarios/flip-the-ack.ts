// Delivered, yet counted as dropped
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, length: 3 });
link.process('pf');
link.flip({ dword: 0, bit: 16 });
expect(link.process('vf')).toBe('CRC');
link.pump();

expect(link.received('pf')).toHaveLength(1);
expect(link.stats('vf')).toMatchObject({ tx_dropped: 1, tx_messages: 0 });
