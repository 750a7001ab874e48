// Three messages and one flipped bit
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

for (const length of [4, 3, 2]) link.send('vf', { id: 1, length });
link.flip({ dword: 10, bit: 0 });

expect(link.process('pf')).toBe('CRC');
expect(link.state('pf')).toBe('OPEN');
link.process('vf');
expect(link.state('vf')).toBe('CONNECT');
link.pump();

expect(link.received('pf').map(({ number }) => number)).toEqual([2, 3]);
expect(link.stats('pf').rx_messages).toBe(3);
expect(link.stats('vf').tx_dropped).toBe(1);
