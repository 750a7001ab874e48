// The peer finishes first
import { expect } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

link.send('pf', { id: 1, length: 30 });
link.disconnect('vf', { peerRuns: true });

expect(link.received('vf')).toHaveLength(1);
expect(link.state('pf')).toBe('CONNECT');
