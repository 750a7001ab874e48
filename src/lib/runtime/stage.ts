import { TOPICS } from '../engines/topics.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { loadModules } from './modules.ts';
import { statementStart } from './script-edits.ts';
import { Session } from './session.ts';
import type { Call, Frame, Judge, Note, Outcome, Outline, StepChoice, TimelineStep } from './timeline.ts';

/** A timeline, open at one of its steps. */
export interface Showing {
  outline: Outline;
  frame: Frame | undefined;
}

export type RunScenario = (
  scenario: Scenario,
  judge?: Judge,
) => Promise<{ session: Session; outcome: Outcome }>;

/** A request from the page never waits longer than this for work that is done in idle time. */
const IDLE_SLICE_MS = 6;

/** What the worker offers the page: one timeline at a time, from a script or from a page's ready-made calls. */
export class Stage {
  readonly #runScenario: RunScenario;
  #session: Session = new Session({});
  #idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(runScenario: RunScenario) {
    this.#runScenario = runScenario;
  }

  async run(scenario: Scenario, judge?: Judge): Promise<Showing & { outcome: Outcome }> {
    const { session, outcome } = await this.#runScenario(scenario, judge);
    this.#session = session;
    return { ...this.#showing(scenario.step), outcome };
  }

  async replay(calls: Call[], notes: Note[], at: StepChoice): Promise<Showing> {
    const topics = TOPICS.filter((topic) => calls.some(({ creates }) => creates === topic));
    this.#session = new Session(await loadModules(topics));
    this.#session.replay(calls, notes);
    return this.#showing(at);
  }

  frame(index: number): Frame | undefined {
    this.#prepareSeeksSoon();
    return this.#session.frame(index);
  }

  steps(from: number, to: number): TimelineStep[] {
    return this.#session.steps.slice(from, to);
  }

  /** The line from which a script must be cut so that nothing after `step` happens. */
  branchLine(script: string, step: number, problemLine: number | undefined): number {
    const line = this.#session.firstCallAfter(step)?.topLine ?? problemLine;
    return line === undefined ? script.trimEnd().split('\n').length + 1 : statementStart(script, line);
  }

  /**
   * Adds a click's calls to the timeline, after dropping those from line `cutFrom` on.
   * If the engine refuses one, the timeline is left as it was.
   */
  append(calls: Call[], cutFrom: number | undefined, show: 'first' | 'last'): Showing {
    const session = this.#session;
    const before = session.calls;
    const cut = cutFrom === undefined ? -1 : before.findIndex(({ topLine = 0 }) => topLine >= cutFrom);
    const kept = cut < 0 ? before.length : cut;
    session.truncate(kept);
    const firstNew = session.steps.length;
    try {
      for (const call of calls) session.run(call);
    } catch (error) {
      session.truncate(kept);
      session.replay(before.slice(kept), []);
      throw error;
    }
    return this.#showing(show === 'first' ? firstNew : undefined);
  }

  #prepareSeeksSoon(): void {
    clearTimeout(this.#idleTimer);
    this.#idleTimer = setTimeout(() => {
      const deadline = performance.now() + IDLE_SLICE_MS;
      while (this.#session.prepareSeeks()) if (performance.now() > deadline) return this.#prepareSeeksSoon();
    });
  }

  #showing(at: StepChoice): Showing {
    return { outline: this.#session.outline(), frame: this.frame(this.#session.indexOf(at)) };
  }
}
