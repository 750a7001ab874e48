// The manager restarts
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox({ link: 'sm' });
link.connect('host');
link.connect('mgr');
link.pump();

link.reset('mgr');
link.connect('mgr');
expect(link.process('host')).toBe('RESET_REQUESTED');

link.pump();
expect(link.state('host')).toBe('OPEN');
