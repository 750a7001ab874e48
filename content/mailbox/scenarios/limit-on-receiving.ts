// The peer’s size limits what comes in
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox({ rxSize: { pf: 16 } });
link.connect('pf');
link.connect('vf');
link.pump();

// The VF has room for 128 dwords.
expect(link.info('vf').max_size).toBe(15);
link.send('pf', { id: 1, length: 20 });
expect(link.process('vf')).toBe('SIZE');
link.pump();

expect(link.received('vf')).toEqual([]);
