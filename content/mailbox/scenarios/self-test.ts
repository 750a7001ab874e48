// The self-test
import { expect } from 'kernel-playground/expect';
import { Mailbox, testMessage } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

// The string and the MAC address, then a nest with a 32-bit integer.
link.send('vf', testMessage((1 << 1) | (1 << 2) | (1 << (12 + 5))));
link.pump();

expect(link.received('vf')).toHaveLength(1);
expect(link.info('vf').test_result).toBe(0);
