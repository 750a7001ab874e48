import type { Engine, Step } from '../engines/engine.ts';
import type { Topic } from '../engines/topics.ts';
import { type Checkpoint, Checkpoints } from './checkpoints.ts';
import { callEngine, createEngine, type Modules } from './modules.ts';
import type { Call } from './timeline.ts';

/** A call that has run, and the steps that it made, counted among those of its own engine. */
export interface Entry {
  call: Call;
  firstStep: number;
  stepCount: number;
  /** The length of its steps' sentences and log lines. */
  textLength: number;
  threw: boolean;
  result?: string;
}

/** What an engine looked like at one of its steps, and how it got there. */
export interface Scene {
  snapshot: unknown;
  previous: unknown;
  history: Step[];
}

const ARRIVED = Symbol('arrived');

/** The life of one engine. Time travel is replay: any moment is its calls, run again. */
export class Track {
  readonly #modules: Modules;
  readonly #checkpoints: Checkpoints = new Checkpoints();
  readonly topic: Topic;
  readonly entries: Entry[] = [];
  /** For each of its steps, the index on the whole timeline. */
  readonly steps: number[] = [];

  constructor(modules: Modules, topic: Topic) {
    this.#modules = modules;
    this.topic = topic;
  }

  /** An engine of the caller's own that has been through the first `count` calls, unobserved. */
  engineAfter(count: number): Engine {
    return this.#advance(this.#checkpoints.take(count), count).engine;
  }

  /** Does a little towards quicker seeks. Returns false once there is nothing left to do. */
  prepareSeeks(): boolean {
    return this.#checkpoints.refill(this.entries.length, (from, calls) => this.#advance(from, calls));
  }

  dropLastCall(): void {
    this.steps.length -= this.entries.pop()?.stepCount ?? 0;
    this.#checkpoints.clear();
  }

  #advance(from: Checkpoint | undefined, calls: number): Checkpoint {
    const engine = from?.engine ?? createEngine(this.#modules, this.entries[0].call);
    for (let at = from?.calls ?? 1; at < calls; at++) repeat(engine, this.entries[at]);
    return { engine, calls };
  }

  /** How many calls had begun by the time of the engine's step `step`. */
  callsUpTo(step: number): number {
    return this.entries.findLastIndex(({ firstStep }) => firstStep <= step) + 1;
  }

  sceneAt(target: number, historyLength: number): Scene {
    const from = Math.max(0, target - historyLength + 1);
    const firstEntry = this.callsUpTo(from) - 1;
    const engine = this.engineAfter(firstEntry);
    const scene: Scene = { snapshot: undefined, previous: undefined, history: [] };

    const arriveAt = (step: number): void => {
      if (step === target - 1) scene.previous = engine.snapshot();
      if (step !== target) return;
      scene.snapshot = engine.snapshot();
      // The rest of the call may be long, and this engine is thrown away.
      throw ARRIVED;
    };

    try {
      for (let at = firstEntry; at < this.entries.length; at++) {
        const entry = this.entries[at];
        const lastStep = entry.firstStep + entry.stepCount - 1;
        const observer = (step: Step): void => {
          const number = from + scene.history.push(step) - 1;
          // A call's last step shows the engine as the call left it, unless a limit cut the call short.
          if (number < lastStep || entry.threw) arriveAt(number);
        };
        if (at === 0) {
          observer(engine.introduce());
        } else {
          engine.observe(observer, Math.max(0, from - entry.firstStep));
          repeat(engine, entry);
        }
        if (entry.stepCount > 0) arriveAt(lastStep);
      }
    } catch (thrown) {
      if (thrown !== ARRIVED) throw thrown;
    }
    return scene;
  }
}

function repeat(engine: Engine, { call, threw, stepCount }: Entry): void {
  // A refused argument changes nothing, and making its error again would be slow.
  if (threw && stepCount === 0) return;
  try {
    callEngine(engine, call);
  } catch (thrown) {
    if (!threw || thrown === ARRIVED) throw thrown;
  }
}
