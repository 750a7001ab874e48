// Two closed ends
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();

expect(link.state('pf')).toBe('CLOSED');
expect(link.state('vf')).toBe('CLOSED');
