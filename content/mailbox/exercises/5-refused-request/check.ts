import { expect, goal } from 'kernel-playground/expect';
import { Mailbox, readAttribute } from 'kernel-playground/mailbox';

/** The dwords from an attribute on, in the latest message that handler 6 was given. */
function attribute(link: Mailbox, id: number): number[] {
  const request = link.received('pf').findLast(({ handler }) => handler === 6);
  if (!request) throw new Error('No message has reached handler 6 of the PF.');
  if (!(id in request.offsets)) throw new Error(`The parser found no attribute ${id} in the message.`);
  return request.dwords.slice(request.offsets[id]);
}

goal('The handler is given the number 9000', ({ engine }) => {
  expect(readAttribute(attribute(engine(Mailbox), 1), 'unsigned'), 'attribute 1').toMatchObject({
    value: 9000,
  });
});

goal('The handler is given the name eth0', ({ engine }) => {
  expect(readAttribute(attribute(engine(Mailbox), 4), 'string'), 'attribute 4').toMatchObject({
    value: 'eth0',
  });
});
