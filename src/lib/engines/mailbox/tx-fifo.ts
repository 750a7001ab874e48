import { TX_BUFFER_SIZE } from './constants.ts';
import { crcOfDword } from './crc.ts';
import type { ResultCode } from './results.ts';
import { dwordsOf } from './tlv/layout.ts';

const RING_MASK = TX_BUFFER_SIZE - 1;

/** Whole messages that wait to be acknowledged. Offsets count dwords from the front. */
export class TxFifo {
  readonly #dwords: Int32Array = new Int32Array(TX_BUFFER_SIZE);
  readonly #messages: Int32Array = new Int32Array(TX_BUFFER_SIZE);
  /** Dwords ever removed, in 16 bits. */
  head: number = 0;
  used: number = 0;

  get free(): number {
    return TX_BUFFER_SIZE - this.used;
  }

  dwordAt(offset: number): number {
    return this.#dwords[(this.head + offset) & RING_MASK];
  }

  messageAt(offset: number): number {
    return this.#messages[(this.head + offset) & RING_MASK];
  }

  /** The length of the message that starts at `offset`. */
  lengthAt(offset: number): number {
    return dwordsOf(this.dwordAt(offset));
  }

  append(dwords: Int32Array, message: number): ResultCode {
    const length = dwordsOf(dwords[0]);
    if (length > TX_BUFFER_SIZE) return 'SIZE';
    if (length > this.free) return 'NO_SPACE';
    const end = this.head + this.used;
    for (let i = 0; i < length; i++) {
      this.#dwords[(end + i) & RING_MASK] = dwords[i];
      this.#messages[(end + i) & RING_MASK] = message;
    }
    this.used += length;
    return 'OK';
  }

  remove(dwords: number): void {
    this.head = (this.head + dwords) & 0xffff;
    this.used -= dwords;
  }

  continueCrc(crc: number, offset: number, count: number): number {
    for (let i = 0; i < count; i++) crc = crcOfDword(crc, this.dwordAt(offset + i));
    return crc;
  }
}
