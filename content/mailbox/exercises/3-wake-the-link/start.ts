import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, length: 20 });
link.process('pf');
link.lose('vf', 'ACK');
link.pump();
