// The registers of VF 3
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox({ vf: 3 });
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, payload: [1, 2, 3] });

expect(link.info('pf').irq).toBe(0x08);
expect(Object.keys(link.stats('vf'))).toHaveLength(9);
