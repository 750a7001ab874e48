import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('pf');
link.connect('vf');
link.pump();

for (let sent = 0; sent < 8; sent++) {
  if (!link.txReady('vf', 100)) link.pump();
  link.send('vf', { id: 1, length: 100 });
}
link.pump();
link.disconnect('vf', { peerRuns: true });
