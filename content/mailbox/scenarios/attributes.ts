// A message with three attributes
import { expect } from 'kernel-playground/expect';
import { Mailbox, readAttribute } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', {
  id: 6,
  attributes: [
    { id: 1, type: 'int', value: 1500 },
    { id: 2, type: 'bool' },
    { id: 4, type: 'string', value: 'eth0' },
  ],
});
link.pump();

const [{ dwords, offsets }] = link.received('pf');
expect(dwords).toHaveLength(7);
expect(offsets).toEqual({ 1: 1, 2: 3, 4: 4 });
expect(readAttribute(dwords.slice(offsets[1]), 'unsigned')).toEqual({ result: 'OK', value: 1500 });
