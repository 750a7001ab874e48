import { expect, goal } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

goal('The stuck message, and no other, reaches the PF', ({ engine, rules }) => {
  if (!rules.includes('doorbell-fault')) throw new Error('Keep the line that loses the doorbell.');
  const received = engine(Mailbox).received('pf');
  expect(received, 'messages received').toHaveLength(1);
  expect(received[0].number, 'its number').toBe(1);
  expect(received[0].dwords, 'its dwords').toHaveLength(20);
});

goal('Nothing is dropped', ({ engine }) => {
  expect(engine(Mailbox).stats('vf').tx_dropped, 'the VF’s tx_dropped').toBe(0);
});
