// Connect writes into the peer’s half
import { expect } from 'kernel-playground/expect';
import { decodeHeader, Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');

// The VF has not run, yet there is a disconnect header in its half.
expect(decodeHeader('pfvf', link.memory()[8]).type).toBe(0xd);
link.process('pf');
expect(link.state('pf')).toBe('CONNECT');

link.connect('vf');
link.pump();
expect(link.state('pf')).toBe('OPEN');
