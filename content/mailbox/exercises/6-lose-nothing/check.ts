import { expect, goal } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

goal('No send gives up', ({ engine }) => {
  expect(engine(Mailbox).stats('vf').tx_busy, 'the VF’s tx_busy').toBe(0);
});

goal('All eight messages reach the PF', ({ engine }) => {
  const whole = engine(Mailbox)
    .received('pf')
    .filter(({ dwords }) => dwords.length === 100);
  expect(whole.length, 'messages of 100 dwords received').toBe(8);
});

goal('The VF has left', ({ engine }) => {
  expect(engine(Mailbox).state('vf'), 'the VF’s state').toBe('CLOSED');
});
