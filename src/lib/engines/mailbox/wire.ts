import type { Geometry } from './constants.ts';
import type { End } from './end.ts';
import type { MailboxNarrator } from './rules.ts';
import { SharedMemory } from './shared-memory.ts';

/** All that the two ends have in common: the memory, the virtual clock and who runs while one of them waits. */
export class Wire {
  readonly geometry: Geometry;
  readonly memory: SharedMemory;
  readonly narrator: MailboxNarrator;
  readonly ends: End[] = [];
  microseconds: number = 0;
  /** How many messages have been given a number. */
  messagesSent: number = 0;
  /** How many handlers are running, one inside the wait of another. */
  handlerDepth: number = 0;
  /** The end that serves its interrupts whenever the other waits. */
  runsDuringWaits: End | undefined = undefined;

  constructor(geometry: Geometry, narrator: MailboxNarrator) {
    this.geometry = geometry;
    this.narrator = narrator;
    this.memory = new SharedMemory(2 * (geometry.slots + 1));
  }

  wait(microseconds: number): void {
    this.microseconds += microseconds;
    const end = this.runsDuringWaits;
    if (!end?.isInterrupted) return;
    this.runsDuringWaits = undefined;
    end.process();
    this.runsDuringWaits = end;
  }
}
