import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, payload: [1, 2, 3] });
link.poke({ dword: 12, values: [99] });

link.process('pf');
