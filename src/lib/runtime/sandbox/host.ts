import { asOneOf, asString, refuse } from '../../engines/arguments.ts';
import type { Step } from '../../engines/engine.ts';
import { type Topic, TOPICS } from '../../engines/topics.ts';
import { type Scenario, utf8Length } from '../../scenario/scenario.ts';
import { InputError } from '../../text/errors.ts';
import { LIMITS } from '../../text/limits.ts';
import { literal } from '../../text/literal.ts';
import { shortened } from '../../text/phrases.ts';
import { inspector } from '../expect/inspector.ts';
import { asLimit, LimitError } from '../limit.ts';
import { isEngineClass } from '../modules.ts';
import type { Session } from '../session.ts';
import type { Call, ConsoleLine } from '../timeline.ts';
import { lineCountOf, scriptLinesIn } from './problems.ts';
import { createTransfer, type Transfer } from './transfer.ts';

type Origin = Pick<Call, 'line' | 'topLine'>;
type Reply = { value?: unknown; steps?: Step[] };

/** Stopping a little ahead of the watchdog keeps the steps, which ending the worker would lose. */
const PATIENCE_MS = (LIMITS.watchdogSeconds - 1) * 1000;
const MOST_ORIGINS = 256;
const LONGEST_MESSAGE = 10_000;

/** Answers what a script asks through the sandbox's one door. It trusts nothing, and keeps the budgets. */
export class Host {
  readonly #session: Session;
  readonly #deadline: number;
  readonly #lineCount: number;
  readonly transfer: Transfer;
  readonly console: ConsoleLine[] = [];
  /** Once a limit is reached every request fails, whatever the script catches. */
  stopped: { error: LimitError; line?: number } | undefined;
  #consoleBytes: number = 0;
  #argumentBytes: number = 0;
  /** The files that engines were given, and those in the request at hand. */
  #fileBytes: { kept: number; arriving: number } = { kept: 0, arriving: 0 };
  #earlyNotes: string[] = [];
  /** A loop makes the same stack trace again and again. */
  #origins: Map<string, Origin> = new Map();

  /** `startedAt` is when the watchdog began to count. */
  constructor(session: Session, { script, files }: Scenario, startedAt: number) {
    this.#session = session;
    this.#deadline = startedAt + PATIENCE_MS;
    this.#lineCount = lineCountOf(script);
    this.transfer = createTransfer(
      files.map(({ text }) => text),
      ({ length }) => {
        this.#fileBytes.arriving += length;
        if (this.#fileBytes.arriving > LIMITS.fileArgumentBytes) throw new LimitError('files');
      },
    );
  }

  stop(error: LimitError, line?: number): void {
    this.stopped ??= { error, line };
  }

  checkTime(line?: number): void {
    if (performance.now() > this.#deadline) this.stop(new LimitError('time'), line);
  }

  answer(head: string, encodedArgs: string, stack: string): string | undefined {
    const origin = this.#originOf(stack);
    this.checkTime(origin.line);
    this.#fileBytes.arriving = 0;
    try {
      if (this.stopped) throw this.stopped.error;
      const args = this.transfer.decode(encodedArgs);
      if (!Array.isArray(args)) return refuse('args', 'an array', args);
      const reply = this.#serve(head.split(' ', 3), args, origin, encodedArgs.length);
      return reply.value === undefined && !reply.steps ? undefined : this.transfer.encode(reply);
    } catch (thrown) {
      const error = asLimit(thrown) ?? (thrown as Error);
      if (error instanceof LimitError) this.stop(error, origin.line);
      const place = error instanceof InputError ? error.place : undefined;
      const message = shortened(error.message, LONGEST_MESSAGE);
      return this.transfer.encode({ error: { name: error.name, message, place } });
    }
  }

  #originOf(stack: string): Origin {
    const known = this.#origins.get(stack);
    if (known) return known;
    const lines = scriptLinesIn(stack, this.#lineCount);
    const origin = { line: lines[0], topLine: lines.at(-1) };
    if (this.#origins.size === MOST_ORIGINS) this.#origins.clear();
    if (stack.length < LONGEST_MESSAGE) this.#origins.set(stack, origin);
    return origin;
  }

  #serve(
    [operation, owner, name]: string[],
    args: unknown[],
    { line, topLine }: Origin,
    size: number,
  ): Reply {
    switch (operation) {
      case 'create': {
        this.#spendOnArguments(size);
        const value = this.#session.run({ engine: 0, creates: asTopic(owner), name, args, line, topLine });
        for (const text of this.#earlyNotes.splice(0)) this.#session.addNote(text, 0);
        return { value };
      }
      case 'call':
      case 'observe': {
        this.#spendOnArguments(size);
        const steps: Step[] | undefined = operation === 'observe' ? [] : undefined;
        const call = { engine: Number(owner), name, args, line, topLine };
        return { value: this.#session.run(call, steps && ((step) => steps.push(step))), steps };
      }
      case 'function': {
        const exported = this.#exported(owner, name);
        if (typeof exported !== 'function' || isEngineClass(exported))
          return refuse('name', 'a function', name);
        return { value: exported(...args) };
      }
      case 'constant':
        return { value: this.#exported(owner, name) };
      case 'differences':
        return { value: inspector.differences(args[0], args[1], args[2] === true) };
      case 'show':
        return { value: inspector.show(args[0]) };
      case 'print': {
        const parts = Array.from(args, (value) => (typeof value === 'string' ? value : literal(value)));
        const text = this.#spendOnOutput(parts.join(' '));
        this.console.push({ level: asOneOf('level', owner, ['log', 'warn', 'error']), text, line });
        return {};
      }
      case 'note': {
        const text = this.#spendOnOutput(asString('A note', args[0]));
        const latest = this.#session.steps.length - 1;
        if (latest < 0) this.#earlyNotes.push(text);
        else this.#session.addNote(text, latest);
        return {};
      }
      default:
        return refuse('operation', 'one that the sandbox offers', operation);
    }
  }

  #exported(topic: string, name: string): unknown {
    const exports = this.#session.modules[asTopic(topic)] ?? {};
    return Object.hasOwn(exports, name) ? exports[name] : undefined;
  }

  #spendOnArguments(bytes: number): void {
    this.#argumentBytes += bytes;
    if (this.#argumentBytes > LIMITS.argumentBytes) throw new LimitError('arguments');
    this.#fileBytes.kept += this.#fileBytes.arriving;
    if (this.#fileBytes.kept > LIMITS.fileArgumentBytes) throw new LimitError('files');
  }

  #spendOnOutput(text: string): string {
    this.#consoleBytes += utf8Length(text) + 1;
    if (this.#consoleBytes > LIMITS.consoleBytes) throw new LimitError('console');
    return text;
  }
}

function asTopic(value: unknown): Topic {
  return asOneOf('topic', value, TOPICS);
}
