import type { Engine } from '../engines/engine.ts';

/** An engine that has been through the first `calls` calls of its track. */
export interface Checkpoint {
  engine: Engine;
  calls: number;
}

const MOST_CHECKPOINTS = 16;
const SHORTEST_STRIDE = 256;

/**
 * Engines parked along a long track, so that a seek replays only from the nearest one. An engine cannot be
 * copied, so a seek uses one up, and another is replayed into its place while nothing else is to be done.
 */
export class Checkpoints {
  #parked: Checkpoint[] = [];
  #onItsWay: Checkpoint | undefined;

  /** Removes and returns the furthest one that has made no more than `calls` calls. */
  take(calls: number): Checkpoint | undefined {
    const at = this.#parked.findLastIndex((checkpoint) => checkpoint.calls <= calls);
    return at < 0 ? undefined : this.#parked.splice(at, 1)[0];
  }

  clear(): void {
    this.#parked = [];
    this.#onItsWay = undefined;
  }

  /** Does a little of the work of filling the gaps. Returns false once there are none. */
  refill(callCount: number, advance: (from: Checkpoint | undefined, calls: number) => Checkpoint): boolean {
    // A power of two, so that the places stay as they are while clicks lengthen the track.
    const stride = Math.max(SHORTEST_STRIDE, 2 ** Math.ceil(Math.log2(callCount / MOST_CHECKPOINTS)));
    const reached = this.#onItsWay?.calls ?? 0;
    let gap = stride * (Math.floor(reached / stride) + 1);
    while (this.#parked.some(({ calls }) => calls === gap)) gap += stride;
    if (gap >= callCount) {
      this.#onItsWay = undefined;
      return reached > 0;
    }
    this.#onItsWay = advance(this.#onItsWay, Math.min(gap, reached + SHORTEST_STRIDE / 4));
    if (this.#onItsWay.calls === gap) {
      this.#parked = [...this.#parked, this.#onItsWay].sort((a, b) => a.calls - b.calls);
      this.#onItsWay = undefined;
    }
    return true;
  }
}
