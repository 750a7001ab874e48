import { ADVICE_AT_STEP_LIMIT, type Engine, type Observer, type Step } from '../engines/engine.ts';
import { LIMITS } from '../text/limits.ts';
import { LimitError } from './limit.ts';
import { callEngine, createEngine, type Modules } from './modules.ts';
import { briefly, outlineOf } from './outline.ts';
import type { Call, Frame, Note, Outline, StepChoice, TimelineStep } from './timeline.ts';
import { type Entry, Track } from './track.ts';

const HISTORY_LENGTH = 60;
const MOST_PEERS = 4;

/** Turns calls into a timeline of steps, and gives the frame of any step. */
export class Session {
  readonly modules: Modules;
  /** Without their details, which can be large and are made again for the few steps in view. */
  readonly steps: TimelineStep[] = [];
  readonly #entries: Entry[] = [];
  readonly #tracks: Track[] = [];
  /** Each engine as its last call left it. One that is missing is made again when it is needed. */
  #engines: (Engine | undefined)[] = [];
  #peerSnapshots: Map<number, { calls: number; snapshot: unknown }> = new Map();
  #textLength: number = 0;
  readonly #latest: Step[] = [];

  constructor(modules: Modules) {
    this.modules = modules;
  }

  get calls(): Call[] {
    return this.#entries.map(({ call }) => call);
  }

  get callCount(): number {
    return this.#entries.length;
  }

  get engineCount(): number {
    return this.#tracks.length;
  }

  get notes(): Note[] {
    return this.steps.flatMap(({ index, notes = [] }) => notes.map((text) => ({ step: index, text })));
  }

  /** Why the run may have no end, if the engine of its latest step can tell. */
  get adviceAtLimit(): string | undefined {
    const last = this.steps.at(-1);
    return last && this.#engines[last.engine]?.[ADVICE_AT_STEP_LIMIT]?.(this.#latest.slice(-HISTORY_LENGTH));
  }

  /** Runs a call at the end of the timeline. It throws what the engine throws, or a `LimitError`. */
  run(call: Call, listener?: Observer): unknown {
    if (this.#entries.length >= LIMITS.calls) throw new LimitError('calls');
    if (call.creates) {
      if (this.engineCount >= LIMITS.engines) throw new LimitError('engines');
      this.#engines[this.engineCount] = createEngine(this.modules, call);
      call = { ...call, engine: this.#tracks.push(new Track(this.modules, call.creates)) - 1 };
    }
    const track = this.#tracks[call.engine];
    if (!track) throw new TypeError('There is no such engine.');
    if (track.topic !== this.steps.at(-1)?.topic) this.#latest.length = 0;
    const engine = (this.#engines[call.engine] ??= track.engineAfter(track.entries.length));
    const entry: Entry = { call, firstStep: track.steps.length, stepCount: 0, textLength: 0, threw: true };
    this.#entries.push(entry);
    track.entries.push(entry);

    const observer = (step: Step): void => {
      this.#keep(step, entry);
      if (this.#latest.push(step) > 2 * HISTORY_LENGTH) this.#latest.splice(0, HISTORY_LENGTH);
      listener?.(step);
    };
    engine.observe(observer);
    const result = call.creates ? observer(engine.introduce()) : callEngine(engine, call);
    entry.threw = false;
    entry.result = briefly(result);
    return call.creates ? call.engine : result;
  }

  #keep({ text, rule, evidence, tone, log }: Step, entry: Entry): void {
    const index = this.steps.length;
    const length = log?.reduce((sum, line) => sum + line.text.length, text.length) ?? text.length;
    if (index >= LIMITS.steps) throw new LimitError('steps');
    if (this.#textLength + length > LIMITS.stepTextBytes) throw new LimitError('stepText');
    const { engine, line } = entry.call;
    const track = this.#tracks[engine];
    // Spelled out, since spreading makes a step several times slower to build and larger to keep.
    this.steps.push({ index, topic: track.topic, engine, line, text, rule, evidence, tone, log });
    track.steps.push(index);
    entry.stepCount++;
    entry.textLength += length;
    this.#textLength += length;
  }

  /** Runs the calls of a finished script again. Those that the script let fail, fail again. */
  replay(calls: readonly Call[], notes: readonly Note[]): void {
    for (const call of calls) {
      try {
        this.run(call);
      } catch (error) {
        if (call.creates) throw error;
      }
    }
    for (const { step, text } of notes) this.addNote(text, step);
  }

  addNote(text: string, step: number): void {
    (this.steps[step].notes ??= []).push(text);
  }

  /** Forgets every call but the first `count`. */
  truncate(count: number): void {
    for (const { call, stepCount, textLength } of this.#entries.splice(count).reverse()) {
      this.#tracks[call.engine].dropLastCall();
      this.steps.length -= stepCount;
      this.#textLength -= textLength;
      this.#engines[call.engine] = undefined;
      this.#peerSnapshots.delete(call.engine);
      if (call.creates) this.#tracks.pop();
    }
  }

  /** The first call that made a step after `step`. */
  firstCallAfter(step: number): Call | undefined {
    const next = this.steps[step + 1];
    if (!next) return undefined;
    const track = this.#tracks[next.engine];
    return track.entries[track.callsUpTo(track.steps.indexOf(next.index)) - 1].call;
  }

  /** Does a little towards quicker seeks. Returns false once there is nothing left to do. */
  prepareSeeks(): boolean {
    return this.#tracks.some((track) => track.prepareSeeks());
  }

  outline(): Outline {
    return outlineOf(this.#entries, this.steps);
  }

  indexOf(choice: StepChoice): number {
    const last = this.steps.length - 1;
    if (typeof choice === 'string') return this.steps.findIndex(({ rule }) => rule === choice);
    return Math.max(0, Math.min(choice ?? last, last));
  }

  frame(index: number): Frame | undefined {
    if (!this.steps[index]) return undefined;
    const { engine } = this.steps[index];
    const track = this.#tracks[engine];
    const position = track.steps.indexOf(index);
    const scene = track.sceneAt(position, HISTORY_LENGTH);
    const first = position - scene.history.length + 1;
    const history = scene.history.map(({ detail }, at) => ({
      ...this.steps[track.steps[first + at]],
      detail,
    }));
    const peers = this.#peersOf(engine, index).map((peer) => ({
      engine: peer,
      snapshot: peer === engine ? scene.snapshot : this.#snapshotAt(peer, index),
    }));
    return { ...scene, history, step: history[history.length - 1], peers };
  }

  #peersOf(engine: number, index: number): number[] {
    const { topic } = this.#tracks[engine];
    const others = this.#tracks.flatMap((track, number) =>
      number !== engine && track.topic === topic && track.steps[0] <= index ? [number] : [],
    );
    return [...others.slice(1 - MOST_PEERS), engine].sort((a, b) => a - b);
  }

  #snapshotAt(engine: number, index: number): unknown {
    const track = this.#tracks[engine];
    const calls = track.callsUpTo(track.steps.findLastIndex((step) => step <= index));
    let kept = this.#peerSnapshots.get(engine);
    if (kept?.calls !== calls) {
      kept = { calls, snapshot: track.engineAfter(calls).snapshot() };
      this.#peerSnapshots.set(engine, kept);
    }
    return kept.snapshot;
  }
}
