// Handlers that reply, fail and poll
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

for (const id of [2, 3, 4]) {
  link.send('vf', { id, payload: [7] });
  link.pump();
}

expect(link.received('vf')).toMatchObject([{ id: 1, payload: [7] }]);
expect(link.stats('pf').rx_parse_err).toBe(2);
