import type { LogLine, Tone } from '../engine.ts';
import { ERRNO, type Errno } from './constants.ts';
import type { OppDetail, UndefinedBehaviour, Write } from './detail.ts';
import type { OppNarrator, Rule } from './rules.ts';

/** A write as the waveforms need it. */
export interface PastWrite extends Write {
  /** What the hardware was at before. */
  from: number;
  /** Writes of one rate change have the same number. */
  change: number;
}

const WRITES_KEPT = 32;

/** An error as the kernel prints it. */
export function code(errno: Errno): number {
  return -ERRNO[errno];
}

/** Ends a call at the point where a real kernel would crash. */
export class Crash extends Error {}

/** Gathers the kernel's log lines, and hands them to the next step. */
export class Journal {
  readonly writes: PastWrite[] = [];
  /** The number of rate changes asked for so far. */
  changes: number = 0;
  /** What the running call has met. */
  undefinedBehaviour: UndefinedBehaviour | undefined = undefined;
  /** While set, steps rest on our stand-in, whatever their rule. */
  isModelled: boolean = false;
  readonly #narrator: OppNarrator;
  #lines: LogLine[] = [];

  constructor(narrator: OppNarrator) {
    this.#narrator = narrator;
  }

  error(text: string): void {
    this.#lines.push({ level: 'error', text });
  }

  warn(text: string): void {
    this.#lines.push({ level: 'warning', text });
  }

  /** The first line of a `WARN`, which a real kernel follows with a backtrace. */
  backtrace(inFunction: string): void {
    this.warn(`WARNING: at ${inFunction}`);
  }

  say(rule: Rule, tone: Tone, text: () => string, detail?: OppDetail): void {
    const log = this.#lines;
    if (log.length > 0) this.#lines = [];
    this.#narrator.say(() => ({
      rule,
      tone,
      text: text(),
      ...(this.isModelled && { evidence: 'modelled' }),
      ...(log.length > 0 && { log }),
      ...(detail && { detail }),
    }));
  }

  /** Says why a call is refused, and gives the error back. */
  refuse(rule: Rule, errno: Errno, why: () => string): Errno {
    this.say(rule, 'error', () => `${why()}, so the call returns ${errno}.`);
    return errno;
  }

  modelled<Result>(run: () => Result, isModelled: boolean = true): Result {
    const before = this.isModelled;
    this.isModelled ||= isModelled;
    try {
      return run();
    } finally {
      this.isModelled = before;
    }
  }

  wrote(write: Write, from: number, rule: Rule, text: () => string): void {
    this.writes.push({ ...write, from, change: this.changes });
    if (this.writes.length > WRITES_KEPT) this.writes.shift();
    this.say(rule, write.errno ? 'error' : 'neutral', text, { kind: 'write', ...write });
  }

  sayUndefined(behaviour: UndefinedBehaviour, why: string): void {
    this.undefinedBehaviour = behaviour;
    const outcome = behaviour === 'crash' ? 'crashes' : 'reads freed memory';
    const text = (): string => `${why}: a real kernel ${outcome} here, and what follows is undefined.`;
    this.say('undefined-behaviour', 'error', text, { kind: 'undefined', behaviour });
  }

  crash(why: string): never {
    this.sayUndefined('crash', why);
    throw new Crash(why);
  }
}
