// A window that holds more than fits
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

for (const length of [127, 2, 3]) link.send('vf', { id: 1, length });
link.pump({ rounds: 18 });
expect(link.info('vf').tail_len).toBe(6);
expect(link.process('pf')).toBe('CRC');
expect(link.info('pf').head_len).toBe(2);
link.pump();
