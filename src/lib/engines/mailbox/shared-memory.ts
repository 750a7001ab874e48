/** The dwords that both ends can read and write, with what a reader needs to follow a message through them. */
export class SharedMemory {
  readonly dwords: Int32Array;
  /** The number of the message that each dword was copied from, or 0. */
  readonly messages: Int32Array;
  /** The bits of each dword that a fault has changed since an end wrote it. */
  readonly damage: Int32Array;

  constructor(size: number) {
    this.dwords = new Int32Array(size);
    this.messages = new Int32Array(size);
    this.damage = new Int32Array(size);
  }

  write(at: number, dword: number, message: number): void {
    this.dwords[at] = dword;
    this.messages[at] = message;
    this.damage[at] = 0;
  }

  corrupt(at: number, dword: number): void {
    this.damage[at] ^= this.dwords[at] ^ dword;
    this.dwords[at] = dword;
  }
}
