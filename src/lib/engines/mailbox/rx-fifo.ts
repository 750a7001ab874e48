import { dwordsOf } from './tlv/layout.ts';

/** Complete messages that await delivery, followed by the start of an incomplete one. */
export class RxFifo {
  readonly dwords: Int32Array;
  /** The number of the message that each dword came from, negated where a fault changed it on the way. */
  readonly messages: Int32Array;
  /** Dwords of complete messages. */
  used: number = 0;
  /** Dwords of the incomplete message. */
  pushed: number = 0;

  constructor(size: number) {
    this.dwords = new Int32Array(size);
    this.messages = new Int32Array(size);
  }

  get size(): number {
    return this.dwords.length;
  }

  get held(): number {
    return this.used + this.pushed;
  }

  /** The length of the message that starts at `offset`. */
  lengthAt(offset: number): number {
    return dwordsOf(this.dwords[offset]);
  }

  removeFirst(): void {
    const length = this.lengthAt(0);
    this.used -= length;
    if (this.held === 0) return;
    this.dwords.copyWithin(0, length, length + this.held);
    this.messages.copyWithin(0, length, length + this.held);
  }
}
