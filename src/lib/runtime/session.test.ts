import { describe, expect, it } from 'vitest';
import { ADVICE_AT_STEP_LIMIT, Engine, Narrator } from '../engines/engine.ts';
import { LIMITS } from '../text/limits.ts';
import { loadModules } from './modules.ts';
import { Session } from './session.ts';

class Counter extends Engine {
  #narrator;
  #count = 0;

  constructor() {
    const narrator = new Narrator({ count: 'modelled' });
    super(narrator);
    this.#narrator = narrator;
  }

  up(times = 1, text = 'Up.') {
    if (times < 0) throw new Error('not downwards');
    for (let done = 0; done < times; done++) {
      const detail = ++this.#count;
      this.#narrator.say(() => ({ rule: 'count', text, detail }));
    }
    return { count: this.#count, gone: undefined, list: [1, 2], more: true };
  }

  introduce() {
    return this.#narrator.complete({ rule: 'count', text: 'Zero.' });
  }

  [ADVICE_AT_STEP_LIMIT](steps) {
    return `It got to ${steps.at(-1).detail}.`;
  }

  snapshot() {
    return this.#count;
  }
}

const modules = { mailbox: { Counter } };
const CREATE = { engine: 0, creates: 'mailbox', name: 'Counter', args: [] };
const up = (times, more = {}) => ({ engine: 0, name: 'up', args: [times], ...more });

function sessionOf(...calls) {
  const session = new Session(modules);
  for (const call of [CREATE, ...calls]) session.run(call);
  return session;
}

describe('a frame', () => {
  it('shows the engine in the middle of a call, and at the step before', () => {
    expect(sessionOf(up(2), up(5)).frame(4)).toMatchObject({ snapshot: 4, previous: 3, step: { detail: 4 } });
  });

  it('has the latest 60 steps, with their details made again', () => {
    const { history } = sessionOf(up(100), up(0), up(100)).frame(130);
    expect(history.map(({ detail }) => detail)).toEqual(Array.from({ length: 60 }, (_, at) => 71 + at));
  });

  it('shows other engines as they were then, and none that was made later', () => {
    const session = sessionOf(up(2), CREATE, up(1, { engine: 1 }), up(5), CREATE);
    expect(session.frame(4).peers).toEqual([
      { engine: 0, snapshot: 2 },
      { engine: 1, snapshot: 1 },
    ]);
  });

  it('does not exist past the end', () => {
    expect(sessionOf().frame(1)).toBeUndefined();
  });
});

describe('a session', () => {
  it('finds a step by its number, by its rule or at the end', () => {
    const session = sessionOf(up(3));
    expect([2, 99, 'count', undefined].map((choice) => session.indexOf(choice))).toEqual([2, 3, 0, 3]);
  });

  it('goes on from an earlier state once later calls are dropped', () => {
    const session = sessionOf(up(1), CREATE, up(5));
    session.truncate(2);
    expect(session.run(up(1)).count).toBe(2);
    expect([session.steps.length, session.engineCount]).toEqual([3, 1]);
  });

  it('replays its calls and notes to the same steps, past a call that failed', () => {
    const session = sessionOf(up(2));
    expect(() => session.run(up(-1))).toThrow('not downwards');
    session.run(up(1));
    session.addNote('Look.', 1);
    const again = new Session(modules);
    again.replay(session.calls, session.notes);
    expect(again.steps).toEqual(session.steps);
    expect(again.frame(3).snapshot).toBe(3);
  });

  it('sums up each line with its steps and its latest result', () => {
    expect(sessionOf(up(1, { line: 7 }), up(2, { line: 7 })).outline().lines).toEqual([
      { line: 7, steps: [1, 3], result: '{ count: 3, list: [… 2], … }' },
    ]);
  });

  it.each(['constructor', 'observe', 'toString', '__proto__'])('refuses to call %s', (name) => {
    expect(() => sessionOf({ engine: 0, name, args: [] })).toThrow('has no method');
  });
});

describe('the limits', () => {
  it('allow 200,000 steps, refuse one more and leave the rest browsable', () => {
    const session = sessionOf(up(199_999));
    expect(() => session.run(up(1))).toThrow('limit of 200,000 steps');
    expect(session.frame(199_999).snapshot).toBe(199_999);
    expect(session.adviceAtLimit).toBe('It got to 199999.');
  });

  it('allow 250,000 calls and refuse one more', () => {
    const session = sessionOf();
    while (session.callCount < 250_000) session.run({ engine: 0, name: 'snapshot', args: [] });
    expect(() => session.run(up(0))).toThrow('limit of 250,000 engine calls');
  });

  it('allow 1,000 engines and refuse one more', () => {
    const session = sessionOf(...Array(999).fill(CREATE));
    expect(() => session.run(CREATE)).toThrow('limit of 1,000 engines');
  });

  it('allow 64 MiB of step text, refuse one character more and give back what is dropped', () => {
    const session = sessionOf(up(1, { args: [1, 'x'.repeat(LIMITS.stepTextBytes - 'Zero.'.length)] }));
    expect(() => session.run(up(1, { args: [1, 'x'] }))).toThrow('limit of 64 MiB of text');
    session.truncate(1);
    expect(session.run(up(1)).count).toBe(1);
  });
});

it('checkpoints change no frame, whether they are whole, used up or cut off', async () => {
  const modules = await loadModules(['mailbox']);
  const sends = Array.from({ length: 600 }, (_, n) => [
    { engine: 0, name: 'send', args: ['vf', { id: 1, length: 1 + (n % 9) }] },
    { engine: 0, name: 'pump', args: [] },
  ]);
  const calls = [
    { engine: 0, name: 'Mailbox', creates: 'mailbox' as const, args: [] },
    ...['pf', 'vf'].map((end) => ({ engine: 0, name: 'connect', args: [end] })),
    ...sends.flat(),
  ];
  const [plain, prepared] = [new Session(modules), new Session(modules)];
  for (const session of [plain, prepared]) session.replay(calls, []);

  for (const step of [3000, 3000, 900, 2000, 5, 3100]) {
    let slices = 0;
    while (prepared.prepareSeeks()) slices++;
    expect(prepared.frame(step)).toEqual(plain.frame(step));
    if (step === 900) expect(slices).toBeGreaterThan(0);
  }
  for (const session of [plain, prepared]) {
    session.truncate(101);
    session.replay(calls.slice(3).reverse(), []);
  }
  expect(prepared.frame(3000)).toEqual(plain.frame(3000));
});
