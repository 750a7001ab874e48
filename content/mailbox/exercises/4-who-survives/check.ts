import { goal } from 'kernel-playground/expect';
import { Mailbox } from 'kernel-playground/mailbox';

goal('You have named the survivors', ({ engine, answer = '' }) => {
  const arrived = engine(Mailbox)
    .received('pf')
    .map(({ number }) => `#${number}`);
  const named: string[] = answer.match(/#\d/g) ?? [];
  const lost = named.find((message) => !arrived.includes(message));
  if (lost) throw new Error(`Message ${lost} never arrives.`);
  if (named.length < arrived.length) throw new Error('The link recovers, and more arrives than that.');
});
