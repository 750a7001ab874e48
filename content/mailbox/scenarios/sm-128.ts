// One dword more than the maximum
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox({ link: 'sm' });
link.connect('host');
link.connect('mgr');
link.pump();

link.send('host', { id: 1, length: 128 });
link.pump();
expect(link.received('mgr')[0].dwords).toHaveLength(128);

link.send('host', { id: 1, length: 129 });
expect(link.process('mgr')).toBe('SIZE');
