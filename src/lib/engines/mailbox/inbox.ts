import type { Delivery } from './detail.ts';
import { dwordsOf, idOf } from './tlv/layout.ts';
import { parseAt, type Schema } from './tlv/parse.ts';

/** How many of its latest deliveries an end remembers. */
const INBOX_SIZE = 64;

/** A delivery in reusable storage, so that a long run allocates nothing. */
export class Letter {
  dwords: Int32Array = new Int32Array(16);
  handler: number | 'default' = 'default';
  schema: Schema = null;
  number: number = 0;
  damaged: boolean = false;

  /** Copies the message at the start of `dwords`. `origins` are the message numbers of an Rx FIFO. */
  fill(dwords: Int32Array, origins: Int32Array | undefined): void {
    const length = dwordsOf(dwords[0]);
    if (this.dwords.length < length) this.dwords = new Int32Array(length);
    let signs = 0;
    for (let i = 0; i < length; i++) {
      this.dwords[i] = dwords[i];
      if (origins) signs |= origins[i];
    }
    this.number = origins ? Math.abs(origins[0]) : 0;
    this.damaged = signs < 0;
  }

  toDelivery(): Delivery {
    const dwords = unsignedDwords(this.dwords);
    const { handler, number, damaged } = this;
    const { offsets } = parseAt(dwords, 0, this.schema);
    return { id: idOf(dwords[0]), payload: dwords.slice(1), dwords, handler, offsets, number, damaged };
  }
}

/** The message at the start of `dwords`, as scripts see it. */
export function unsignedDwords(dwords: Int32Array): number[] {
  return Array.from(dwords.subarray(0, dwordsOf(dwords[0])), (dword) => dword >>> 0);
}

/** The latest messages that reached an end's handlers. The driver keeps no such record; readers want one. */
export class Inbox {
  readonly #letters: Letter[] = [];
  count: number = 0;

  next(): Letter {
    return (this.#letters[this.count++ % INBOX_SIZE] ??= new Letter());
  }

  /** Oldest first. */
  latest(most: number = INBOX_SIZE): Delivery[] {
    const length = Math.min(most, this.count);
    return Array.from({ length }, (_, i) =>
      this.#letters[(this.count - length + i) % INBOX_SIZE].toDelivery(),
    );
  }
}
