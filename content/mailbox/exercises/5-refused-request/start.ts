import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', {
  id: 6,
  attributes: [
    { id: 1, type: 'int', value: 9000, len: 2 },
    { id: 3, type: 'string', value: 'eth0' },
  ],
});
link.pump();
