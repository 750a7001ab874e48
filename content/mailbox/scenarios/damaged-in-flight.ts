// A damaged message, not yet read
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

for (const length of [4, 3, 2]) link.send('vf', { id: 1, length });
link.flip({ dword: 10, bit: 0 });
