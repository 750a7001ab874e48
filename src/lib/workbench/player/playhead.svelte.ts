import type { GuardedWorker } from '../../runtime/guarded-worker.ts';
import type { Showing, Stage } from '../../runtime/stage.ts';
import type { Frame, Outline, TimelineStep } from '../../runtime/timeline.ts';

const EMPTY: Outline = { stepCount: 0, lines: [], log: [], marks: [] };

/** A step is shown for longer the more there is to read. */
const readingTime = (text: string): number => Math.min(2200, 700 + text.length * 8);

/** Where the reader is on the worker's timeline. */
export class Playhead {
  readonly #stage: GuardedWorker<Stage>;
  outline: Outline = $state.raw(EMPTY);
  frame: Frame | undefined = $state.raw();
  /** The step asked for. `frame` follows it a moment later. */
  position: number = $state(0);
  isPlaying: boolean = $state(false);
  #isFetching: boolean = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(stage: GuardedWorker<Stage>) {
    this.#stage = stage;
  }

  get isAtEnd(): boolean {
    return this.position >= this.outline.stepCount - 1;
  }

  show({ outline, frame }: Showing = { outline: EMPTY, frame: undefined }): void {
    this.pause();
    this.outline = outline;
    this.frame = frame;
    this.position = frame?.step.index ?? 0;
  }

  seek(step: number): void {
    this.pause();
    this.#moveTo(step);
  }

  /** Plays on from the current step, or from the first if there is no other left. */
  play(): void {
    if (this.isAtEnd) this.#moveTo(0);
    this.isPlaying = true;
    this.#scheduleNext();
  }

  pause(): void {
    clearTimeout(this.#timer);
    this.isPlaying = false;
  }

  steps(from: number, to: number): Promise<TimelineStep[]> {
    return this.#stage.request((stage) => stage.steps(from, to)).catch(() => []);
  }

  #scheduleNext(): void {
    if (this.isAtEnd) return this.pause();
    this.#timer = setTimeout(
      () => {
        this.#moveTo(this.position + 1);
        this.#scheduleNext();
      },
      readingTime(this.frame?.step.text ?? ''),
    );
  }

  #moveTo(step: number): void {
    this.position = Math.max(0, Math.min(step, this.outline.stepCount - 1));
    void this.#catchUp();
  }

  /** One request at a time: a dragged slider skips the steps that it has already passed. */
  async #catchUp(): Promise<void> {
    if (this.#isFetching) return;
    this.#isFetching = true;
    while (this.frame && this.frame.step.index !== this.position) {
      const { outline, position } = this;
      const frame = await this.#stage.request((stage) => stage.frame(position)).catch(() => undefined);
      if (outline !== this.outline) continue;
      if (!frame) break;
      this.frame = frame;
    }
    this.#isFetching = false;
  }
}
