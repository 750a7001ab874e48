// Success that is not
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

for (let sent = 0; sent < 4; sent++) link.send('vf', { id: 1, length: 110 });
expect(link.send('vf', { id: 1, length: 110 })).toBe('OK');

expect(link.microseconds()).toBe(1_000_000);
expect(link.stats('vf').tx_busy).toBe(1);
expect(link.info('vf')).toMatchObject({ timeout: 0, tx_used: 440 });
