// An unknown type
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.flip({ dword: 8, bit: 0 });
expect(link.process('pf')).toBe('TYPE');
