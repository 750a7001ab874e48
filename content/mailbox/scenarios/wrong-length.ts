// An attribute of the wrong size
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 6, attributes: [{ id: 1, type: 'int', value: 1500, len: 2 }] });
link.pump();

expect(link.received('pf')).toEqual([]);
expect(link.stats('pf').rx_parse_err).toBe(1);
expect(link.stats('vf').tx_messages).toBe(1);
