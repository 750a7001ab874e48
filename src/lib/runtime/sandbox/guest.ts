import type { Run } from '../expect/index.ts';
import type { createExpect } from '../expect/matchers.ts';
import type { PromiseWatch, watchPromises } from './promises.ts';
import type { createTransfer } from './transfer.ts';

/**
 * The one door out of the sandbox. `head` is the operation and the words that go with it, and `args` is encoded.
 * The reply is encoded too, or undefined if there is nothing to say.
 */
type Door = (head: string, args: string, stack: string) => string | undefined;

type Reply = {
  value?: unknown;
  steps?: unknown[];
  error?: { name: string; message: string; place?: object };
};

/** What the host and the generated modules can ask of the guest. */
export interface Guest extends PromiseWatch {
  files: string[];
  engineClass(topic: string, name: string, methods: string[]): unknown;
  hostFunction(topic: string, name: string): unknown;
  constant(topic: string, name: string): unknown;
  expect: unknown;
  note(text: string): void;
  goal(title: string, check: (run: Run) => unknown): void;
  /** The script hands over a way to read its own variables. */
  shareScope(read: (name: string) => unknown): void;
  nameEngines(candidates: string[]): string;
  judgeGoals(rules: string[], answer: string | undefined): string;
  describe(thrown: unknown): string;
}

/**
 * Sets up the world inside QuickJS. It guards nothing: the host checks whatever comes through the door.
 * Its source text is run in the sandbox, so it must not refer to anything outside itself.
 */
export function installGuest(
  door: Door,
  files: string[],
  makeTransfer: typeof createTransfer,
  makeExpect: typeof createExpect,
  makeWatch: typeof watchPromises,
): Guest {
  const { encode, decode } = makeTransfer(files);
  const engines: object[] = [];
  const goals: [string, (run: Run) => unknown][] = [];
  let readVariable: (name: string) => unknown = () => undefined;

  // The script may put something else under this name.
  const { Error } = globalThis;
  const NOTHING: Reply = Object.create(null);

  const exchange = (head: string, args: unknown[]): Reply => {
    const text = door(head, args.length === 0 ? '[]' : encode(args), new Error().stack ?? '');
    const reply = text === undefined ? NOTHING : (decode(text) as Reply);
    if (reply.error) throw Object.assign(new Error(reply.error.message), reply.error);
    return reply;
  };
  const ask = <Value>(head: string, ...args: unknown[]): Value => exchange(head, args).value as Value;

  /** A value that contains itself cannot be encoded. */
  const printable = (value: unknown): unknown => {
    if (typeof value !== 'object') return value;
    try {
      encode(value);
      return value;
    } catch (error) {
      if (error instanceof TypeError) return '[an object that contains itself]';
      throw error;
    }
  };
  const printer =
    (level: string) =>
    (...values: unknown[]): void =>
      void exchange(`print ${level}`, values.map(printable));
  const [log, warn, error] = ['log', 'warn', 'error'].map(printer);

  // The same script must give the same result everywhere, so chance is seeded and there is no clock.
  const world = globalThis as Record<string, unknown>;
  for (const name of ['Date', 'performance', 'WeakRef', 'FinalizationRegistry']) delete world[name];
  let seed = 0x9e3779b9;
  Math.random = () => {
    seed ^= seed << 13;
    seed ^= seed >>> 17;
    seed ^= seed << 5;
    return (seed >>> 0) / 2 ** 32;
  };
  world.console = { log, info: log, debug: log, table: log, warn, error };

  const engineClass: Guest['engineClass'] = (topic, name, methods) => {
    const handles = new WeakMap<object, { id: number; skip: number; observer?: (step: unknown) => void }>();
    const handleOf = (engine: object, method: string): NonNullable<ReturnType<typeof handles.get>> => {
      const handle = handles.get(engine);
      if (!handle) throw new TypeError(`${method} must be called on a ${name}.`);
      return handle;
    };
    const Class = function (this: object, ...args: unknown[]): void {
      if (!new.target) throw new TypeError(`Write new ${name}(…).`);
      const id = exchange(`create ${topic} ${name}`, args).value as number;
      handles.set(this, { id, skip: 0 });
      engines[id] = this;
    };
    Class.prototype.observe = function (this: object, observer?: () => void, skip: number = 0): void {
      Object.assign(handleOf(this, 'observe'), { observer, skip });
    };
    for (const method of methods) {
      Class.prototype[method] = function (this: object, ...args: unknown[]): unknown {
        const handle = handleOf(this, method);
        const { value, steps } = exchange(
          `${handle.observer ? 'observe' : 'call'} ${handle.id} ${method}`,
          args,
        );
        if (steps) for (const step of steps) if (handle.skip-- <= 0) handle.observer?.(step);
        return value;
      };
    }
    return Object.defineProperty(Class, 'name', { value: name });
  };

  const firstKeys = (value: unknown): string[] => {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return [];
    // Listing every key of a long array could use up the memory.
    return Object.keys(Array.isArray(value) ? value.slice(0, 16) : value).slice(0, 16);
  };

  const nameEngines: Guest['nameEngines'] = (candidates) => {
    const names: (string | null)[] = engines.map(() => null);
    const members: [string, unknown][] = [];
    const consider = (name: string, value: unknown): void => {
      const id = engines.indexOf(value as object);
      if (id >= 0) names[id] ??= name;
    };
    for (const name of candidates) {
      try {
        const value = readVariable(name);
        consider(name, value);
        for (const key of firstKeys(value)) {
          const access = /^\d+$/.test(key)
            ? `[${key}]`
            : /^[a-z_]\w*$/i.test(key)
              ? `.${key}`
              : `[${JSON.stringify(key)}]`;
          members.push([name + access, (value as Record<string, unknown>)[key]]);
        }
      } catch {
        // The word is no variable, or the script ended before it had a value.
      }
    }
    for (const [name, value] of members) consider(name, value);
    return encode(names);
  };

  const judgeGoals: Guest['judgeGoals'] = (rules, answer) => {
    const enginesOf = <Made>(Class: new () => Made): Made[] =>
      engines.filter((engine) => engine instanceof Class) as Made[];
    const engine = <Made>(Class: new () => Made): Made => {
      const latest = enginesOf(Class).at(-1);
      if (!latest) throw new Error(`the script makes no ${Class.name}`);
      return latest;
    };
    const made = engines.length;
    const results = goals.slice().map(([title, check]) => {
      try {
        const verdict = check({ engine, engines: enginesOf, rules, answer });
        if (verdict instanceof Promise) throw new Error('a goal cannot be async');
        return { title, met: verdict !== false };
      } catch (thrown) {
        return { title, met: false, reason: String((thrown as Error | undefined)?.message ?? thrown) };
      } finally {
        engines.length = made;
      }
    });
    return encode(results);
  };

  return {
    ...makeWatch(),
    files,
    engineClass,
    hostFunction:
      (topic, name) =>
      (...args: unknown[]) =>
        exchange(`function ${topic} ${name}`, args).value,
    constant: (topic, name) => ask(`constant ${topic} ${name}`),
    expect: makeExpect({
      differences: (actual, expected, partial) => ask('differences', actual, expected, partial),
      show: (value) => ask('show', printable(value)),
    }),
    note: (text) => ask('note', text),
    goal(title, check) {
      if (typeof title !== 'string' || typeof check !== 'function') {
        throw new TypeError(
          "goal takes a title and a function, as in goal('It works', () => expect(…).toBe(…)).",
        );
      }
      goals.push([title, check]);
    },
    shareScope: (read) => (readVariable = read),
    nameEngines,
    judgeGoals,
    describe(thrown) {
      if (!(thrown instanceof Error))
        return encode({ message: `The script threw ${ask('show', printable(thrown))}.` });
      const { name, message, stack, place } = thrown as Error & { place?: object };
      return encode({
        name: String(name),
        message: String(message).slice(0, 10_000),
        stack: String(stack),
        place,
      });
    },
  };
}
