// Get a message through
import { expect, goal, note } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

const link = new Mailbox();
link.connect('vf');
link.pump();
note('The VF is calling, and nobody answers. Can you mend that?');

goal('A message reaches the PF', () => {
  expect(link.state('pf'), 'the PF’s state').toBe('OPEN');
  expect(link.received('pf').length, 'messages received').toBeGreaterThan(0);
});
