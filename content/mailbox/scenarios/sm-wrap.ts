// Round the ring
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox({ link: 'sm' });
link.connect('host');
link.connect('mgr');
link.pump();

for (let sent = 0; sent < 4; sent++) link.send('host', { id: 1, length: 110 });
link.pump();
for (const length of [30, 60, 50]) link.send('host', { id: 1, length });
link.process('mgr');
link.process('host');

expect(link.info('host')).toMatchObject({ tail_len: 110, tail: 70 });
