// Polling twice undoes OPEN
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');

link.process('pf');
expect(link.state('pf')).toBe('OPEN');
link.process('pf');
expect(link.state('pf')).toBe('CONNECT');
link.process('pf');
expect(link.state('pf')).toBe('OPEN');
