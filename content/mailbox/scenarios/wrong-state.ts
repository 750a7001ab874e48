// Calls in the wrong state
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
expect(link.process('vf')).toBe('OK');
expect(link.send('vf', { id: 1 })).toBe('NO_MBX');

expect(link.connect('vf')).toBe('OK');
expect(link.connect('vf')).toBe('BUSY');
expect(link.send('vf', { id: 1 })).toBe('OK');
