import { expect, goal } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

goal('The PF delivers 1, 2, 99', ({ engine }) => {
  const received = engine(Mailbox).received('pf');
  expect(
    received.map(({ payload }) => payload),
    'payloads received',
  ).toContain([1, 2, 99]);
  if (!received.some(({ damaged }) => damaged)) {
    throw new Error('The VF must send 1, 2, 3. Make the change in the shared memory.');
  }
});

goal('No CRC check fails', ({ rules }) => {
  if (rules.includes('crc-check')) throw new Error('An end has found a bad CRC.');
});
