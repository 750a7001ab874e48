import { type Progress, writeProgress } from '../../scenario/progress.ts';
import { Player } from '../../workbench/player/player.svelte.ts';
import type { Exercise } from './exercise.ts';
import { progressStore } from './progress-store.ts';

/** A reader at work on one exercise. */
export class Attempt {
  readonly #exercise: Exercise;
  readonly player: Player = new Player();
  progress: Progress = $state.raw({ solved: false, hints: 0 });
  storageWarning: string | undefined = $state();

  constructor(exercise: Exercise) {
    this.#exercise = exercise;
    this.player.judge = { check: exercise.check };
    this.#showStart();
    this.player.onedit = ({ script, files }) => this.record({ attempt: { script, files } });
  }

  /** Whether what is on screen meets every goal. */
  get isMet(): boolean {
    const { goals, problem } = this.player.outcome;
    return !problem && goals.length > 0 && goals.every(({ met }) => met);
  }

  /** Takes up where the reader left off. Until they do something, neither the engine nor the sandbox is fetched. */
  resume(): void {
    const slot = progressStore.get(this.#exercise.id);
    if (!slot.value && slot.unreadable)
      this.storageWarning = `${slot.unreadable} It is left as it is, so nothing new can be kept.`;
    this.progress = slot.value ?? this.progress;
    const { attempt, answer } = this.progress;
    if (attempt || answer !== undefined) void this.#run();
  }

  /** Merges into what is stored, where another tab may have come further. */
  record(change: Partial<Progress>): void {
    const stored = progressStore.get(this.#exercise.id).value;
    this.progress = { ...this.progress, ...change };
    const kept = { ...this.progress, ...(this.storageWarning ? {} : stored), ...change };
    const failure = progressStore.set(this.#exercise.id, writeProgress(kept));
    this.storageWarning = failure && `${failure}, so your progress will not survive a reload.`;
  }

  async predict(answer: string): Promise<void> {
    this.player.judge = { check: this.#exercise.check, answer };
    await this.player.load(this.#exercise.start.scenario);
    this.record({ answer });
  }

  startOver(): void {
    this.record({ attempt: undefined });
    this.#showStart();
  }

  #showStart(): void {
    this.player.preview(this.#exercise.start, this.#exercise.opening);
    this.player.outcome = this.#exercise.outcome;
  }

  #run(): Promise<void> {
    const { start, check } = this.#exercise;
    this.player.judge = { check, answer: this.progress.answer };
    return this.player.load({ ...start.scenario, ...this.progress.attempt, step: undefined });
  }
}
