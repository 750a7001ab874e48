// A tour of one lost message
import { expect, note } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('vf', { id: 1, payload: [1, 2, 3] });
note('The message is in the shared memory, and the PF has not looked yet.');

link.flip({ dword: 9, bit: 4 });
note('One bit has changed. Will the PF notice?');

link.pump();
note('The link is open again, but the message is gone. Sending it again is up to the driver.');

expect(link.state('vf')).toBe('OPEN');
expect(link.received('pf')).toEqual([]);
