import fc from 'fast-check';
import { pick, type Run, runsOf, some } from './runs.ts';

const dword = fc.nat(0xffffffff);
const id = pick(0, 1, 2, 3, 0xffff);
const message = fc.oneof(
  fc.record({ id, payload: fc.array(dword) }),
  fc.record({ id, length: fc.integer({ min: 1, max: 600 }) }),
  fc.array(dword, { minLength: 1 }),
);
const rxSize = pick(8, 16, 32, 64, 128);
const doorbell = pick('REQ', 'ACK', 'both');
const wait = some({ peerRuns: fc.boolean() });

export const mailboxRuns: fc.Arbitrary<Run> = fc
  .tuple(pick('pfvf', 'sm'), pick('follower', 'mirror'), rxSize, rxSize, fc.boolean())
  .chain(([link, manager, near, far, connects]) => {
    const ends = link === 'sm' ? ['host', 'mgr'] : ['pf', 'vf'];
    const end = pick(...ends);
    const opening: Run['calls'] = [['connect', ends[0]], ['connect', ends[1]], ['pump']];
    return runsOf(
      { link, manager, rxSize: { [ends[0]]: near, [ends[1]]: far } },
      connects ? opening : [],
      {
        send: [end, message, wait],
        process: [end],
        pump: [fc.record({ first: end, rounds: fc.nat(20) })],
        flip: [fc.record({ dword: fc.nat(15), bit: fc.nat(31) })],
      },
      {
        connect: [end],
        disconnect: [end, wait],
        queue: [end, message],
        dispatch: [end, message],
        poke: [fc.record({ dword: fc.nat(12), values: fc.array(dword, { maxLength: 4 }) })],
        lose: [end, doorbell],
        ring: [end, doorbell],
        reset: [end],
        expire: [end],
        received: [end],
        info: [end],
      },
    );
  });
