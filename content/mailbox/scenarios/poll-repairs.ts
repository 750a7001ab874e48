// A poll repairs a damaged slot
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, payload: [1, 2] });
link.flip({ dword: 10, bit: 0 });
link.process('vf');
link.pump();

expect(link.received('pf')[0].payload).toEqual([1, 2]);
expect(link.stats('vf')).toMatchObject({ tx_dwords: 3, tx_mbmem_pulled: 6 });
