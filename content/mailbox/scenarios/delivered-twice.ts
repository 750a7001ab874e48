// One message, delivered twice
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, length: 3 });
link.process('pf');
expect(link.received('pf').map(({ number }) => number)).toEqual([1]);

link.reset('pf');
expect(link.received('pf')).toEqual([]);
link.connect('pf');
link.pump();
expect(link.received('pf').map(({ number }) => number)).toEqual([1]);
