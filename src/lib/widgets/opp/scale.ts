import { multiples, roundStep } from '../parts/ticks.ts';

/** A range of values along an axis. */
export class Scale {
  readonly low: number;
  readonly high: number;

  /** Covers `values`, with a margin on each side that is a share of their span. It never goes below 0. */
  constructor(values: number[], margin: number) {
    const low = values.reduce((least, value) => Math.min(least, value), values[0] ?? 0);
    const high = values.reduce((most, value) => Math.max(most, value), low);
    const room = (high - low || high || 1) * margin;
    this.low = Math.max(0, low - room);
    this.high = high + room;
  }

  /** Where a value lies between two positions. One outside the range stops at its edge. */
  place(value: number, from: number, to: number): number {
    const share = Math.min(1, Math.max(0, (value - this.low) / (this.high - this.low)));
    return Math.round((from + share * (to - from)) * 10) / 10;
  }

  /** Round whole numbers in the range, about `most` at the most. */
  ticks(most: number): number[] {
    return multiples(roundStep((this.high - this.low) / Math.max(1, most)), this.low, this.high);
  }
}
