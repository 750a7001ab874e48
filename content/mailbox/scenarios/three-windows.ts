// Sixteen dwords through seven slots
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, length: 16 });
expect(link.info('vf')).toMatchObject({ tail_len: 7, tail: 8 });
link.pump({ rounds: 1 });
expect(link.info('vf')).toMatchObject({ tail_len: 7, tail: 1 });
link.pump({ rounds: 1 });
expect(link.info('vf')).toMatchObject({ tail_len: 2, tail: 3 });
link.pump();

expect(link.received('pf')).toHaveLength(1);
expect(link.stats('vf').tx_mbmem_pulled).toBe(16);
