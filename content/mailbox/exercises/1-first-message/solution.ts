import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');

link.send('vf', { id: 1, payload: [1, 2, 3] });
link.pump();
