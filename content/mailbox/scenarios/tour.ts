// A guided tour
import { expect, goal, note } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
note('Two drivers, and sixteen dwords between them. Step forward to follow a message across.');

link.connect('pf');
link.connect('vf');
note('Each end has posted a connect header and rung the other. Neither has looked yet.');
link.pump();
note('Both ends are OPEN, and no doorbell is waiting.');

link.send('vf', { id: 1, length: 10 });
note('The message has ten dwords and the ring has seven slots, so three stay behind in the Tx FIFO.');
link.process('pf');
note('The PF keeps the first seven in its Rx FIFO. Its new head tells the VF that the slots are free.');
link.pump();
note('The rest has crossed, a handler has run, and the VF has freed the message.');

link.send('vf', { id: 1, payload: [1, 2, 3] });
link.flip({ dword: 13, bit: 4 });
note('A bit of the second message has flipped in the shared memory.');
link.pump();
note('The CRC caught it. The link is OPEN again, but nobody sends the lost message a second time.');

link.send('vf', { id: 1, payload: [4, 5, 6] });
link.lose('pf', 'REQ');
note('Your turn. The third message is in the memory, but its doorbell was lost. Get it to the PF.');

goal('The third message reaches the PF', () => {
  const numbers = link.received('pf').map(({ number }) => number);
  expect(numbers, 'messages received').toContain(3);
});
