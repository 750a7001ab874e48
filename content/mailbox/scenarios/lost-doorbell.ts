// A lost doorbell
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, length: 10 });
link.lose('pf', 'REQ');
link.pump();

expect(link.received('pf')).toEqual([]);
