// A size that no FIFO has
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');

link.flip({ dword: 8, bit: 16 });
expect(link.process('pf')).toBe('SIZE');
