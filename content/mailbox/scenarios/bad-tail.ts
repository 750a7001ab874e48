// A tail too far ahead
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.flip({ dword: 8, bit: 7 });
expect(link.process('pf')).toBe('TAIL');
