// A reserved bit is set
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.flip({ dword: 8, bit: 12 });
expect(link.process('pf')).toBe('RSVD0');
