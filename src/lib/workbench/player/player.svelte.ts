import { stageWorker } from '../../runtime/client.ts';
import { type GuardedWorker, WorkerEnded } from '../../runtime/guarded-worker.ts';
import type { Showing, Stage } from '../../runtime/stage.ts';
import type { Judge, Outcome } from '../../runtime/timeline.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import type { Proposal } from '../../widgets/panel.ts';
import { type Click, writeClick } from './click.ts';
import { Playhead } from './playhead.svelte.ts';
import type { PreparedScenario } from './prepared.ts';

const NOTHING_YET: Outcome = { console: [], goals: [], engineNames: [] };
const TYPING_PAUSE_MS = 350;
/** A run that takes longer shows that it is working, can be stopped, and gives way to a newer one. */
const SLOW_MS = 500;

/** A scenario, what became of running it, and the clicks that add to it. Pages and the workbench share it. */
export class Player {
  readonly #stage: GuardedWorker<Stage> = stageWorker();
  readonly playhead: Playhead = new Playhead(this.#stage);
  scenario: Scenario = $state.raw({ title: '', script: '', files: [] });
  outcome: Outcome = $state.raw(NOTHING_YET);
  activity: 'idle' | 'running' | 'slow' = $state('idle');
  /** A click made before the end of the timeline, which waits for the reader to choose where it goes. */
  heldClick: Click | undefined = $state.raw();
  /** The lines that the latest click added, or why it added none. */
  clickResult: { lines: string[] } | { error: string } | undefined = $state.raw();
  judge: Judge | undefined;
  /** Told whenever typing or a click has changed the scenario. */
  onedit: (scenario: Scenario) => void = () => {};

  #runs: number = 0;
  #typingTimer: ReturnType<typeof setTimeout> | undefined;
  #settled: Promise<unknown> = Promise.resolve();
  #latestClick: Click | undefined;
  #gesture: { name: string; scriptBefore: string; scriptAfter: string; firstLine?: number } | undefined;

  /** Shows what the build prepared. The worker catches up when it is first needed. */
  preview(prepared: PreparedScenario, showing: Showing): void {
    this.#showPrepared(prepared, showing);
    this.#stage.prepareWhenUsed((stage) => stage.replay(prepared.calls, prepared.notes, 0));
  }

  /** Has the worker start now, so that the first click is answered at once. */
  async warmUp(): Promise<void> {
    await this.#work(() => this.#stage.request((stage) => stage.frame(0)), false);
  }

  async replay(prepared: PreparedScenario): Promise<void> {
    const { calls, notes, scenario } = prepared;

    const showing = await this.#work(() =>
      this.#stage.request((stage) => stage.replay(calls, notes, scenario.step)),
    );
    if (showing) this.#showPrepared(prepared, showing);
  }

  /** Takes up another scenario. Unless `shouldRun`, it waits for `run`. */
  async load(scenario: Scenario, shouldRun: boolean = true): Promise<void> {
    this.#open(scenario);
    if (shouldRun) return this.#run(scenario.step);
    this.outcome = NOTHING_YET;
    this.playhead.show();
  }

  /** Runs the script again, and stays at the same step unless that was the last. */
  run(): Promise<void> {
    return this.#run(this.playhead.isAtEnd ? undefined : this.playhead.position);
  }

  edit(change: Partial<Scenario>): void {
    this.#change(change);
    if (change.script === undefined && change.files === undefined) return;
    this.heldClick = this.clickResult = undefined;
    clearTimeout(this.#typingTimer);
    this.#typingTimer = setTimeout(() => this.run(), TYPING_PAUSE_MS);
  }

  stop(): void {
    clearTimeout(this.#typingTimer);
    this.playhead.pause();
    this.#stage.end();
  }

  /** The scenario as a link should hold it: open at the step on screen. */
  get current(): Scenario {
    return { ...this.scenario, step: this.playhead.frame && this.playhead.position };
  }

  readonly act = (proposals: Proposal | Proposal[], gesture?: string): void => {
    const { frame, isAtEnd } = this.playhead;
    if (!frame) return;
    const click = { proposals: [proposals].flat(), gesture, frame };
    this.playhead.pause();
    if (isAtEnd && !this.outcome.problem) this.#enqueue(click, false);
    else this.heldClick = click;
  };

  resolveHeldClick(choice: 'branch' | 'append' | 'cancel'): void {
    if (this.heldClick && choice !== 'cancel') this.#enqueue(this.heldClick, choice === 'branch');
    this.heldClick = undefined;
  }

  #showPrepared({ scenario, engineNames }: PreparedScenario, showing: Showing): void {
    this.#open(scenario);
    this.outcome = { ...NOTHING_YET, engineNames };
    this.playhead.show(showing);
  }

  #open(scenario: Scenario): void {
    clearTimeout(this.#typingTimer);
    this.scenario = scenario;
    this.heldClick = this.clickResult = this.#gesture = this.#typingTimer = undefined;
  }

  #change(change: Partial<Scenario>): void {
    this.scenario = { ...this.scenario, ...change };
    this.onedit(this.scenario);
  }

  async #run(step: number | undefined): Promise<void> {
    clearTimeout(this.#typingTimer);
    this.#typingTimer = undefined;
    const [scenario, judge] = [{ ...this.scenario, step }, this.judge];
    const result = await this.#work(() => this.#stage.request((stage) => stage.run(scenario, judge)));
    if (!result) return;
    this.outcome = result.outcome;
    this.playhead.show(result);
  }

  /** Gives nothing if the work failed, or if newer work has taken its place. */
  async #work<Result>(
    start: () => Promise<Result>,
    showsProgress: boolean = true,
  ): Promise<Result | undefined> {
    const run = ++this.#runs;
    const isStale = (): boolean => run !== this.#runs;
    if (this.activity === 'slow') this.#stage.end();
    this.activity = 'running';
    const slowTimer = setTimeout(() => showsProgress && !isStale() && (this.activity = 'slow'), SLOW_MS);
    const work = start();
    this.#settled = work.catch(() => {});
    try {
      const result = await work;
      return isStale() ? undefined : result;
    } catch (error) {
      if (isStale()) return undefined;
      const kind = error instanceof WorkerEnded && error.why === 'watchdog' ? 'limit' : 'error';
      this.outcome = {
        ...NOTHING_YET,
        problem: { kind, message: `The run did not finish. ${(error as Error).message}` },
      };
      this.playhead.show();
      return undefined;
    } finally {
      clearTimeout(slowTimer);
      if (!isStale()) this.activity = 'idle';
    }
  }

  #enqueue(click: Click, branches: boolean): void {
    if (this.#typingTimer) void this.run();
    this.#latestClick = click;
    this.#settled = this.#settled.then(async () => {
      const isOvertaken =
        click !== this.#latestClick && click.gesture && click.gesture === this.#latestClick?.gesture;
      if (isOvertaken && !branches) return;
      await this.#apply(click, branches).catch(
        (error: Error) => (this.clickResult = { error: error.message }),
      );
    });
  }

  async #apply(click: Click, branches: boolean): Promise<void> {
    const { script } = this.scenario;
    const { problem, engineNames, goals } = this.outcome;
    const branchLine = branches
      ? await this.#stage.request((stage) =>
          stage.branchLine(script, click.frame.step.index, problem?.scriptLine),
        )
      : undefined;
    const gesture = this.#gesture;
    const continued =
      !branches && gesture?.name === click.gesture && gesture?.scriptAfter === script ? gesture : undefined;
    const scriptBefore = continued?.scriptBefore ?? script;
    const written = writeClick(click, scriptBefore, engineNames, branchLine);
    const plays = click.proposals.some(({ play }) => play);
    const showing = await this.#stage.request((stage) =>
      stage.append(written.calls, branchLine ?? continued?.firstLine, plays ? 'first' : 'last'),
    );
    if (this.scenario.script !== script) return;

    const remembered = { scriptBefore, scriptAfter: written.script, firstLine: written.calls[0]?.line };
    this.#gesture = click.gesture && !branches ? { name: click.gesture, ...remembered } : undefined;
    this.#change({ script: written.script });
    this.clickResult = { lines: written.lines };
    this.playhead.show(showing);
    // Goals, and the error that a branch has cut off, are the sandbox's to judge.
    if (goals.length > 0 || problem) await this.#run(showing.frame?.step.index);
    if (plays && !this.playhead.isAtEnd) this.playhead.play();
  }
}
