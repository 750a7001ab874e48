// A clean disconnect ends in an error
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.disconnect('vf', { peerRuns: true });
expect(link.state('vf')).toBe('CLOSED');

expect(link.process('pf')).toBe('TYPE');
expect(link.state('pf')).toBe('CONNECT');

link.connect('vf');
link.pump();
expect(link.state('pf')).toBe('OPEN');
