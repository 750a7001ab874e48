// Unknown ids are not errors
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 9 });
link.pump();

// Attribute 1 is two bytes short, but the parser stops before it.
link.send('vf', {
  id: 6,
  attributes: [
    { id: 32, type: 'bool' },
    { id: 1, type: 'int', value: 1500, len: 2 },
  ],
});
link.pump();

expect(link.received('pf').map(({ handler }) => handler)).toEqual(['default', 6]);
expect(link.stats('pf').rx_parse_err).toBe(0);
