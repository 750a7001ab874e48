// An error flag drops unread messages
import { expect } from 'kernel-playground/expect';
import { encodeHeader, Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox({ link: 'sm' });
link.connect('host');
link.connect('mgr');
link.pump();

link.send('host', { id: 1, length: 4 });
// Head 1 says that the manager has read nothing.
link.poke({ dword: 0, values: [encodeHeader('sm', { err: 7, ver: 1, head: 1, tail: 1 })] });
link.send('host', { id: 1, length: 3 });
link.send('host', { id: 1, length: 2 });
link.process('host');
link.pump();

expect(link.stats('host').tx_dropped).toBe(3);
expect(link.received('mgr')).toEqual([]);
