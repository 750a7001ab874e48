// Thirty dwords still to send
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, length: 20 });
link.send('vf', { id: 1, length: 10 });
