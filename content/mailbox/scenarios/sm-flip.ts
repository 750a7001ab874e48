// The same flip, with no checksum
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox({ link: 'sm' });
link.connect('host');
link.connect('mgr');
link.pump();

link.send('host', { id: 1, payload: [1, 2, 3] });
link.flip({ dword: 514, bit: 4 });
link.pump();

expect(link.received('mgr')[0].payload).toEqual([17, 2, 3]);
