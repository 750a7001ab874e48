// A table out of order
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
const accept = { id: 5, action: 'ok' } as const;
const echo = { id: 7, action: 'echo' } as const;

expect(link.registerHandlers('pf', { entries: [echo, accept] })).toBe('PARAM');
expect(link.registerHandlers('pf', { entries: [accept, echo] })).toBe('OK');
expect(link.dispatch('pf', { id: 5 })).toBe('OK');
