// Agreeing on a version
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox({ link: 'sm' });
link.connect('host');
link.connect('mgr');
link.pump();

expect(link.info('host')).toMatchObject({ state: 'OPEN', local: 1, remote: 1 });
expect(link.state('mgr')).toBe('OPEN');
