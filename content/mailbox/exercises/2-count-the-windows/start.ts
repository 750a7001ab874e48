import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

const payload = Array.from({ length: 21 }, (_, index) => index + 1);
link.send('vf', { id: 1, payload });
link.pump();
