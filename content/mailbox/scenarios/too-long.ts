// A message that is too long
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

expect(link.send('vf', { id: 1, length: 128 })).toBe('OK');
expect(link.process('pf')).toBe('SIZE');
link.pump();

expect(link.stats('vf').tx_dropped).toBe(1);
