import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

for (let sent = 0; sent < 8; sent++) {
  link.send('vf', { id: 1, length: 100 });
}
link.disconnect('vf', { peerRuns: true });
