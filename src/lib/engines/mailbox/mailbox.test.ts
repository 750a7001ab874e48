import { describe, expect, test } from 'vitest';
import { UsageError } from '../arguments.ts';
import { Mailbox } from './index.ts';

function openLink() {
  const link = new Mailbox();
  link.connect('pf');
  link.connect('vf');
  link.pump();
  return link;
}

describe('a wrong argument', () => {
  const sound = { id: 1, payload: [1] };
  const misuses: [method: string, args: unknown[], advice: RegExp][] = [
    ['connect', ['host'], /end must be .*'pf'.*'vf'/],
    ['disconnect', ['vf', { peer: true }], /peerRuns/],
    ['disconnect', ['vf', { peerRuns: 1 }], /peerRuns must be true or false/],
    ['send', ['vf', { id: 0x10000 }], /message\.id must be .*0 to 65,?535/],
    ['send', ['vf', { id: 1, payload: [1, 1.5] }], /message\.payload\[1\] must be a dword/],
    ['send', ['vf', { id: 1, data: [] }], /payload/],
    ['send', ['vf', { id: 1, length: 0 }], /message\.length must be .*1 to 1,?024/],
    ['send', ['vf', { ...sound, length: 2 }], /only one of payload, length and attributes/],
    ['send', ['vf', []], /at least one dword/],
    ['send', ['vf', sound, { peerRuns: 'yes' }], /peerRuns must be true or false/],
    ['queue', ['vf', { id: 1, attributes: [{ id: 1, type: 'int', value: 1, len: 3 }] }], /1, 2, 4 or 8/],
    ['dispatch', ['pf', { id: 1, attributes: [{ id: 1, type: 'mac', value: '12' }] }], /12:34:56:78:9a:bc/],
    ['pump', [{ first: 'mgr' }], /first must be .*'pf'.*'vf'/],
    ['pump', [{ rounds: -1 }], /rounds must be .*0 to/],
    ['flip', [{ dword: 16, bit: 0 }], /dword must be .*0 to 15/],
    ['flip', [{ dword: 9, bit: 32 }], /bit must be .*0 to 31/],
    ['poke', [{ dword: 9, values: [7, 'x'] }], /values\[1\] must be a dword/],
    ['poke', [{ dword: 15, values: [7, 7] }], /values must .*1/],
    ['lose', ['pf', 'req'], /'REQ'.*'ACK'.*'both'/],
    ['registerHandlers', ['pf', { entries: [{ id: 1, action: 'drop' }] }], /action must be .*'echo'/],
    ['txReady', ['vf', '4'], /dwords must be a whole number/],
  ];

  test.each(misuses)('to %s(%j) says what would be right and changes nothing', (method, args, advice) => {
    const [link, untouched] = [openLink(), openLink()];
    for (const each of [link, untouched]) each.send('vf', { id: 1, length: 10 });
    const steps: unknown[] = [];
    link.observe((step) => steps.push(step));

    const call = () => Reflect.apply(Reflect.get(link, method), link, args);
    expect(call).toThrow(UsageError);
    expect(call).toThrow(advice);
    expect(steps).toEqual([]);
    expect(link.snapshot()).toEqual(untouched.snapshot());

    // Message numbers and handler tables show only once more traffic has passed.
    for (const each of [link, untouched]) {
      each.send('vf', sound);
      each.pump();
    }
    expect(link.snapshot()).toEqual(untouched.snapshot());
  });

  test.each([
    [{ link: 'SM' }, /link must be .*'pfvf'.*'sm'/],
    [{ rxSize: { pf: 20 } }, /rxSize\.pf must be .*8, 16, 32, 64.*128/],
    [{ link: 'sm', rxSize: { pf: 16 } }, /host.*mgr/],
    [{ vf: 64 }, /vf must be .*0 to 63/],
  ])('to new Mailbox(%j) says what would be right', (options, advice) => {
    expect(() => new Mailbox(options as never)).toThrow(advice);
  });
});

describe('received()', () => {
  test('gives a message with its handler, its number and where its attributes begin', () => {
    const link = openLink();
    link.send('vf', { id: 6, attributes: [{ id: 1, type: 'int', value: 0xfffffffe }] });
    link.pump();
    expect(link.received('pf')).toEqual([
      {
        id: 6,
        dwords: [0x00810006, 0x00400001, 0xfffffffe],
        payload: [0x00400001, 0xfffffffe],
        handler: 6,
        offsets: { 1: 1 },
        number: 1,
        damaged: false,
      },
    ]);
    expect(link.received('vf')).toEqual([]);
  });

  test('keeps the last 64 messages, oldest first, each at its own length', () => {
    const link = openLink();
    for (let sent = 1; sent <= 70; sent++) {
      link.send('vf', { id: 1, payload: sent <= 6 ? Array(30).fill(sent) : [sent] });
      link.pump();
    }
    const payloads = link.received('pf').map(({ payload }) => payload);
    expect(payloads).toEqual(Array.from({ length: 64 }, (_, index) => [index + 7]));
  });

  test('has what a handler rejected, but not what the parser refused', () => {
    const link = openLink();
    link.send('vf', { id: 3 });
    link.send('vf', { id: 6, attributes: [{ id: 1, type: 'bool' }] });
    link.send('vf', { id: 9 });
    link.pump();
    expect(link.received('pf').map(({ handler }) => handler)).toEqual([3, 'default']);
  });

  test('marks only the message that a fault changed', () => {
    const link = new Mailbox({ link: 'sm' });
    link.connect('host');
    link.connect('mgr');
    link.pump();
    link.send('host', { id: 1, payload: [1] });
    link.send('host', { id: 1, payload: [2] });
    link.flip({ dword: 514, bit: 1 });
    link.pump();
    expect(link.received('mgr')).toMatchObject([
      { payload: [3], damaged: true },
      { payload: [2], damaged: false },
    ]);
  });

  test('gives copies', () => {
    const link = openLink();
    link.dispatch('pf', { id: 1, payload: [5] });
    link.received('pf')[0].payload[0] = 6;
    expect(link.received('pf')).toMatchObject([{ payload: [5], number: 0 }]);
  });
});
