import { expect, test } from 'vitest';
import { type EndName, Mailbox, type MailboxOptions } from '../index.ts';

function openLink(options: MailboxOptions = {}) {
  const link = new Mailbox(options);
  const ends: EndName[] = options.link === 'sm' ? ['host', 'mgr'] : ['pf', 'vf'];
  for (const end of ends) link.connect(end);
  link.pump();
  return link;
}

function told(link: Mailbox, act: () => unknown) {
  const steps: string[] = [];
  link.observe(({ rule, text }) => steps.push(`${rule}: ${text}`));
  act();
  link.observe(undefined);
  return steps;
}

test('the handshake says which header opened each end', () => {
  const link = new Mailbox();
  link.connect('pf');
  link.connect('vf');
  expect(told(link, () => link.pump())).toEqual([
    'opening: The PF reads the VF’s connect header, so it is OPEN.',
    'opening: The VF reads the PF’s data header, so it is OPEN.',
  ]);
});

test('a message is followed from FIFO to FIFO', () => {
  const link = openLink();
  expect(told(link, () => [link.send('vf', { id: 1, length: 8 }), link.pump()])).toEqual([
    'append: The VF puts message #1 (8 dwords) in its Tx FIFO.',
    'offer: The VF copies 7 dwords of message #1 to the shared memory and rings REQ with tail 8.',
    'take: The PF has taken 7 dwords with a good CRC (7 of 8 so far) and posts head 8 to say so.',
    'acknowledge: The VF sees that the PF has read 7 dwords, copies 1 dword of message #1 to the shared memory and rings REQ with tail 9.',
    'dispatch: The PF has the whole of message #1 (8 dwords) and hands it to handler 1, which accepts it.',
    'take: The PF has taken 1 dword with a good CRC and posts head 9 to say so.',
    'acknowledge: The VF sees that the PF has read 1 dword and frees message #1.',
  ]);
});

test('a flipped bit is followed to the recovery', () => {
  const link = openLink();
  link.send('vf', { id: 1, payload: [1, 2, 3] });
  expect(told(link, () => [link.flip({ dword: 9, bit: 4 }), link.pump()]).slice(0, 4)).toEqual([
    'memory-fault: Bit 4 of dword 9 flips, in a copy of part of message #1: 0x00c10001 becomes 0x00c10011, and neither end knows.',
    'crc-check: The PF finds a bad CRC: it computes 0x59e6, but the VF’s header says 0x2b6e, so it posts a CRC error header and leaves the recovery to the VF.',
    'error-restarts: The VF reads the PF’s error header, so it starts over, drops message #1 and falls back to CONNECT.',
    'connect-restarts: The PF reads the VF’s connect header, so it starts over and falls back to CONNECT.',
  ]);
});

test.each([
  [12, /^header-reserved: .* posts an RSVD0 error/],
  [0, /^header-type: The PF finds type 0x9 .* posts a TYPE error/],
  [8, /^header-head: The PF finds head 0 .*outside 1 to 14/],
  [9, /^header-head: The PF finds head 3 .*not on offer/],
  [7, /^header-tail: The PF finds tail 9 .*its own head 1/],
])('a header with bit %i flipped is refused for the right reason', (bit, step) => {
  const link = openLink();
  link.flip({ dword: 8, bit });
  expect(told(link, () => link.process('pf'))).toEqual([expect.stringMatching(step)]);
});

test('a CRC failure on a full Rx FIFO is blamed on the stray read', () => {
  const link = openLink();
  for (const length of [127, 1]) link.send('vf', { id: 1, length });
  expect(told(link, () => link.pump())).toContainEqual(
    expect.stringMatching(/^crc-stray-read: The PF fills/),
  );
});

test('a refusal names the state', () => {
  const link = new Mailbox();
  expect(told(link, () => link.send('vf', { id: 1 }))[0]).toMatch(/^send-needs-link: The VF is CLOSED,/);
  link.connect('vf');
  expect(told(link, () => link.connect('vf'))[0]).toMatch(/^connect-busy: The VF is in CONNECT,/);
});

test('opening names the messages that are too long', () => {
  const link = new Mailbox({ rxSize: { pf: 16 } });
  link.connect('vf');
  for (const length of [40, 16]) link.queue('vf', { id: 1, length });
  link.connect('pf');
  expect(told(link, () => link.process('vf'))).toEqual([
    'size-negotiation: The VF reads the PF’s connect header, so it is OPEN and drops messages #1 and #2 as too long.',
  ]);
});

test('a send that gives up says how long it waited', () => {
  const link = openLink();
  link.queue('vf', { id: 1, length: 512 });
  const steps = told(link, () => link.send('vf', { id: 1 }));
  expect(steps[0]).toMatch(/^send-retries: Message #2 needs 1 dword, but the VF’s Tx FIFO has room for 0/);
  expect(steps).toContainEqual(
    expect.stringMatching(/^send-gives-up: After 1 s the VF gives up on message #2/),
  );
});

test('an end that reads a disconnect header says why it carries on', () => {
  const link = openLink();
  link.send('pf', { id: 1, length: 3 });
  expect(told(link, () => link.disconnect('vf', { peerRuns: true }))).toContain(
    'disconnect-header: The PF reads the VF’s disconnect header, but its Tx FIFO is not empty yet, so it carries on: it sees that the VF has read 3 dwords and frees message #1.',
  );
});

test('doorbell faults say whether the end will run', () => {
  const link = openLink();
  expect(told(link, () => [link.ring('pf'), link.lose('pf')])).toEqual([
    'doorbell-fault: The PF is given a forged REQ that the VF never rang, and it runs at the next pump.',
    'doorbell-fault: The PF loses any pending REQ or ACK, and nothing will make it look at the memory.',
  ]);
});

test('the switch manager does not claim to have taken what it gives back', () => {
  const link = openLink({ link: 'sm' });
  for (const length of [100, 100]) link.queue('host', { id: 1, length });
  link.process('host');
  expect(told(link, () => link.process('mgr')).at(-1)).toBe(
    'take: The manager has taken 100 dwords, posts head 101 to say so and gives back 28 dwords of a message that it cannot take whole.',
  );
});

test('a handler’s result says whether it counts as an error', () => {
  const link = openLink();
  expect(told(link, () => link.dispatch('pf', { id: 3 }))[1]).toMatch(
    /^handler-result: .*INVALID_VALUE.*rx_parse_err/,
  );
  expect(told(link, () => link.dispatch('pf', { id: 9 }))[1]).toMatch(
    /^handler-result: .*NOT_IMPLEMENTED.*positive/,
  );
});
