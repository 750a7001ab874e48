import { expect, goal } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

goal('Both ends are OPEN', ({ engine }) => {
  expect(engine(Mailbox).state('vf'), 'the VF’s state').toBe('OPEN');
  expect(engine(Mailbox).state('pf'), 'the PF’s state').toBe('OPEN');
});

goal('The PF receives 1, 2, 3', ({ engine }) => {
  const payloads = engine(Mailbox)
    .received('pf')
    .map(({ payload }) => payload);
  expect(payloads, 'payloads received').toContain([1, 2, 3]);
});

goal('The VF sees the acknowledgement', ({ engine }) => {
  expect(engine(Mailbox).stats('vf').tx_messages, 'messages acknowledged').toBeGreaterThan(0);
});
