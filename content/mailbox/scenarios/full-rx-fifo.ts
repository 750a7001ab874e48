// A CRC error with no damage
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, length: 127 });
link.send('vf', { id: 1, length: 1 });
link.pump({ rounds: 18 });
expect(link.process('pf')).toBe('CRC');
link.pump();

expect(link.received('pf')).toEqual([]);
expect(link.stats('vf').tx_dropped).toBe(2);
