// Two drivers never agree
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox({ link: 'sm', manager: 'mirror' });
link.connect('host');
link.connect('mgr');

expect(link.pump().quiet).toBe(false);
expect(link.state('host')).toBe('CONNECT');
expect(link.state('mgr')).toBe('CONNECT');
