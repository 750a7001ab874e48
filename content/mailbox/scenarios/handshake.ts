// The handshake
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

expect(link.state('pf')).toBe('OPEN');
expect(link.state('vf')).toBe('OPEN');
