import { asBoolean, asInteger, asOneOf, asString, refuse } from '../../engines/arguments.ts';
import type { Step } from '../../engines/engine.ts';
import { type Topic, TOPICS } from '../../engines/topics.ts';
import { utf8Length } from '../../scenario/scenario.ts';
import { InputError } from '../../text/errors.ts';
import { LIMITS } from '../../text/limits.ts';
import { literal } from '../../text/literal.ts';
import { inspector } from '../expect/inspector.ts';
import { LimitError } from '../limit.ts';
import { isEngineClass } from '../modules.ts';
import type { Session } from '../session.ts';
import type { Call, ConsoleLine } from '../timeline.ts';
import { scriptLinesIn } from './problems.ts';
import { createTransfer, type Transfer } from './transfer.ts';

type Origin = Pick<Call, 'line' | 'topLine'>;

const asArguments = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : refuse('args', 'an array', value);

/** Answers what a script asks through the sandbox's one door. It trusts nothing, and keeps the budgets. */
export class Host {
  readonly #session: Session;
  readonly transfer: Transfer;
  readonly console: ConsoleLine[] = [];
  /** Once a limit is reached every request fails, whatever the script catches. */
  stopped: { error: LimitError; line?: number } | undefined;
  /** The line of the latest request: the best guess at where a script was when it was interrupted. */
  latestLine: number | undefined;
  #consoleBytes: number = 0;
  #argumentBytes: number = 0;
  #earlyNotes: string[] = [];

  constructor(session: Session, files: readonly string[]) {
    this.#session = session;
    this.transfer = createTransfer(files);
  }

  stop(error: LimitError, line?: number): void {
    this.stopped ??= { error, line };
  }

  answer(request: string, stack: string): string {
    const lines = scriptLinesIn(stack);
    const origin: Origin = { line: lines[0], topLine: lines.at(-1) };
    this.latestLine = origin.line;
    try {
      if (this.stopped) throw this.stopped.error;
      return this.transfer.encode(
        this.#serve(asArguments(this.transfer.decode(request)), origin, request.length),
      );
    } catch (thrown) {
      const overflowed = thrown instanceof RangeError && /call stack/i.test(thrown.message);
      const error = overflowed ? new LimitError('stack') : (thrown as Error);
      if (error instanceof LimitError) this.stop(error, origin.line);
      const place = error instanceof InputError ? error.place : undefined;
      return this.transfer.encode({ error: { name: error.name, message: error.message, place } });
    }
  }

  #serve([operation, first, second, third, fourth]: unknown[], origin: Origin, size: number): object {
    switch (operation) {
      case 'create': {
        this.#spendOnArguments(size);
        const call = {
          engine: 0,
          creates: asTopic(first),
          name: asString('name', second),
          args: asArguments(third),
        };
        const value = this.#session.run({ ...call, ...origin });
        for (const text of this.#earlyNotes.splice(0)) this.#session.addNote(text, 0);
        return { value };
      }
      case 'call': {
        this.#spendOnArguments(size);
        const engine = asInteger('engine', first, 0, LIMITS.engines);
        const steps: Step[] = [];
        const call = { engine, name: asString('name', second), args: asArguments(third), ...origin };
        return { value: this.#session.run(call, fourth ? (step) => steps.push(step) : undefined), steps };
      }
      case 'function': {
        const exported = this.#exported(first, second);
        if (typeof exported !== 'function' || isEngineClass(exported))
          return refuse('name', 'a function', second);
        return { value: exported(...asArguments(third)) };
      }
      case 'constant':
        return { value: this.#exported(first, second) };
      case 'differences':
        return { value: inspector.differences(first, second, asBoolean('partial', third)) };
      case 'show':
        return { value: inspector.show(first) };
      case 'print': {
        const parts = Array.from(asArguments(second), (value) =>
          typeof value === 'string' ? value : literal(value),
        );
        const text = this.#spendOnOutput(parts.join(' '));
        this.console.push({
          level: asOneOf('level', first, ['log', 'warn', 'error']),
          text,
          line: origin.line,
        });
        return {};
      }
      case 'note': {
        const text = this.#spendOnOutput(asString('A note', first));
        const latest = this.#session.steps.length - 1;
        if (latest < 0) this.#earlyNotes.push(text);
        else this.#session.addNote(text, latest);
        return {};
      }
      default:
        return refuse('operation', 'one that the sandbox offers', operation);
    }
  }

  #exported(topic: unknown, name: unknown): unknown {
    const exports = this.#session.modules[asTopic(topic)] ?? {};
    return Object.hasOwn(exports, asString('name', name)) ? exports[name as string] : undefined;
  }

  #spendOnArguments(bytes: number): void {
    this.#argumentBytes += bytes;
    if (this.#argumentBytes > LIMITS.argumentBytes) throw new LimitError('arguments');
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
