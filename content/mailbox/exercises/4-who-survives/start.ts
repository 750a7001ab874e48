import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

for (const length of [9, 6, 3]) link.send('vf', { id: 1, length });
link.process('pf');
link.process('vf');

link.flip({ dword: 9, bit: 0 });
link.pump();
