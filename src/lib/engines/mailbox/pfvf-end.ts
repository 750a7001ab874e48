import { CRC_SEED, DOORBELL } from './constants.ts';
import { crcOfDword, crcOfHeader } from './crc.ts';
import { End } from './end.ts';
import { HEADER_LAYOUTS, HEADER_TYPES, readField } from './header.ts';
import { type ResultCode, RESULT_CODES } from './results.ts';
import { type Fault, faultInPfVfHeader, FAULTS } from './validation.ts';
import type { Wire } from './wire.ts';

const FIELD = HEADER_LAYOUTS.pfvf;

function header(type: number, tail: number, head: number, upper: number = 0): number {
  return type | (tail << FIELD.tail.shift) | (head << FIELD.head.shift) | (upper << FIELD.upper.shift);
}

function sealed(unsealed: number, crc: number): number {
  return unsealed | (crcOfHeader(crc, unsealed) << FIELD.upper.shift);
}

/** An end of the link between a physical and a virtual function. `local` and `remote` are running CRCs. */
export class PfVfEnd extends End {
  /** `local`, continued over the dwords on offer. */
  #crcWithOffer: number = CRC_SEED;

  constructor(wire: Wire, side: number, rxSize: number) {
    super(wire, side, rxSize);
    this.head = this.tail = 1;
    this.local = this.remote = CRC_SEED;
  }

  protected open(): void {
    this.abandon();
    // Whatever an earlier connection left in the peer's half must not be taken for an answer.
    const standIn = sealed(header(HEADER_TYPES.disconnect, this.head, this.tail), this.local);
    this.wire.memory.write(this.peerHeaderAt, standIn, 0);
    this.#postConnect();
  }

  protected close(): void {
    this.#restart();
  }

  protected respond(): ResultCode {
    this.fault = faultInPfVfHeader(this.inHand, this) ?? this.#act();
    if (this.fault === undefined) return 'OK';
    const result = FAULTS[this.fault];
    this.post(header(HEADER_TYPES.error, 0, this.head, RESULT_CODES[result]), DOORBELL.REQ);
    return result;
  }

  #act(): Fault | undefined {
    switch (readField(this.inHand, FIELD.type)) {
      case HEADER_TYPES.data:
        return this.#onData();
      case HEADER_TYPES.disconnect:
        return this.#onDisconnect();
      case HEADER_TYPES.connect:
        return this.#onConnect();
      default:
        return this.#onError();
    }
  }

  #onData(): Fault | undefined {
    if (this.state === 'CONNECT') this.state = 'OPEN';
    const fault = this.take(readField(this.inHand, FIELD.tail)) ?? this.#checkCrc();
    if (fault) return fault;
    if (this.rx.used > 0) this.dispatcher.deliverWaiting();
    return this.#reply();
  }

  #onDisconnect(): Fault | undefined {
    if (this.rx.pushed > 0) return 'disconnectInMidMessage';
    this.headLen = 0;
    const fault = this.#checkCrc();
    if (fault) return fault;
    if (this.state !== 'CONNECT' && this.tx.used === 0) this.#leaveConnection();
    return this.#reply();
  }

  #onConnect(): undefined {
    const size = readField(this.inHand, FIELD.upper);
    if (this.state !== 'CONNECT') {
      this.#leaveConnection();
    } else if (size > this.rx.size) {
      this.maxSize = this.rx.size - 1;
    } else {
      this.state = 'OPEN';
      this.maxSize = size;
      while (this.tx.used > 0 && this.tx.lengthAt(0) > size) this.dropFirstMessage();
    }
    this.tail = readField(this.inHand, FIELD.head);
    return this.#reply();
  }

  #onError(): undefined {
    if (this.state !== 'CONNECT') {
      this.#restart();
      this.tail = readField(this.inHand, FIELD.head);
      if (this.state === 'OPEN') this.state = 'CONNECT';
    }
    return this.#postConnect();
  }

  #checkCrc(): Fault | undefined {
    const { rx } = this;
    // With the FIFO exactly full the driver reads unrelated memory in place of the data. Ours holds zeros.
    const readsStray = rx.held === rx.size;
    let crc = this.remote;
    for (let at = rx.held - this.headLen; at < rx.held; at++)
      crc = crcOfDword(crc, readsStray ? 0 : rx.dwords[at]);
    this.remote = crc;
    return crcOfHeader(crc, this.inHand) === 0 ? undefined : 'crcMismatch';
  }

  #restart(): void {
    this.abandon();
    this.local = this.remote = CRC_SEED;
  }

  #leaveConnection(): void {
    this.#restart();
    this.state = this.state === 'OPEN' ? 'CONNECT' : 'CLOSED';
  }

  #postConnect(): undefined {
    this.post(header(HEADER_TYPES.connect, 0, this.head, this.rx.size - 1), DOORBELL.REQ);
  }

  #offerWithCrc(peerHead: number): void {
    const acknowledged = this.newlyAcknowledged(peerHead);
    const isWholeOffer = acknowledged > 0 && acknowledged === this.tailLen;
    this.local = isWholeOffer
      ? this.#crcWithOffer
      : this.tx.continueCrc(this.local, this.pulled, acknowledged);
    this.offer(peerHead);
    this.#crcWithOffer = this.tx.continueCrc(this.local, this.pulled, this.tailLen);
  }

  #reply(): undefined {
    if (this.state === 'CONNECT') return this.#postConnect();
    if (this.state !== 'CLOSED' && this.tx.used > 0) this.#offerWithCrc(readField(this.inHand, FIELD.head));
    const crc = this.tailLen > 0 ? this.#crcWithOffer : this.local;
    if (this.state === 'OPEN' || this.tailLen > 0) {
      this.post(
        sealed(header(HEADER_TYPES.data, this.tail, this.head), crc),
        this.tailLen > 0 ? DOORBELL.REQ : 0,
      );
    } else {
      this.post(sealed(header(HEADER_TYPES.disconnect, this.tail, this.head), crc), DOORBELL.ACK);
    }
  }
}
