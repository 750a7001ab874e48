// Three messages in one window
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

for (const length of [3, 2, 2, 2]) link.send('vf', { id: 1, length });
link.process('pf');
link.process('vf');
expect(link.info('vf').tail_len).toBe(6);
link.pump();

expect(link.received('pf')).toHaveLength(4);
