import {
  DISCONNECT_TIMEOUT,
  DOORBELL,
  type EndName,
  type Geometry,
  INIT_DELAY,
  INIT_TIMEOUT,
  MSG_MAX_SIZE,
  POLL_DELAY,
  type State,
} from './constants.ts';
import { type Stats, zeroedStats } from './counters.ts';
import { Dispatcher } from './dispatcher.ts';
import { HEADER_LAYOUTS, readField } from './header.ts';
import { advance, distance, slotOf } from './indices.ts';
import * as calls from './narration/calls.ts';
import { factsBefore, processStep, refusedProcessStep } from './narration/process.ts';
import type { ResultCode } from './results.ts';
import { RxFifo } from './rx-fifo.ts';
import { TxFifo } from './tx-fifo.ts';
import type { Fault } from './validation.ts';
import type { Wire } from './wire.ts';

const DISCONNECT_POLLS = Math.ceil(DISCONNECT_TIMEOUT / POLL_DELAY);

/** One side of a link: what the PF/VF and the switch-manager protocols have in common. */
export abstract class End {
  readonly wire: Wire;
  readonly geometry: Geometry;
  readonly side: number;
  readonly name: EndName;
  readonly headerAt: number;
  readonly peerHeaderAt: number;
  readonly tx: TxFifo = new TxFifo();
  readonly rx: RxFifo;
  readonly stats: Stats = zeroedStats();
  readonly dispatcher: Dispatcher = new Dispatcher(this);

  state: State = 'CLOSED';
  irq: number = 0;
  irqOn: boolean = false;
  timeout: number = 0;
  maxSize: number = MSG_MAX_SIZE;
  tail: number = 0;
  tailLen: number = 0;
  pulled: number = 0;
  head: number = 0;
  headLen: number = 0;
  local: number = 0;
  remote: number = 0;

  /** The peer's header during a process call, and 0 outside one. */
  inHand: number = 0;
  /** Why the latest process call rejected what it read, if it did. */
  fault: Fault | undefined = undefined;
  /** The doorbell bits that go with the latest header. */
  rings: number = 0;
  #isProcessing: boolean = false;

  constructor(wire: Wire, side: number, rxSize: number) {
    this.wire = wire;
    this.geometry = wire.geometry;
    this.side = side;
    this.name = wire.geometry.ends[side];
    this.headerAt = wire.geometry.headerAt[side];
    this.peerHeaderAt = wire.geometry.headerAt[1 - side];
    this.rx = new RxFifo(rxSize);
  }

  /** Acts on the header in hand and posts one in reply. */
  protected abstract respond(): ResultCode;
  /** Posts the first header of a connection. */
  protected abstract open(): void;
  /** Forgets the connection at the end of a disconnect. */
  protected abstract close(): void;

  get peer(): End {
    return this.wire.ends[1 - this.side];
  }

  get isInterrupted(): boolean {
    return this.irqOn && this.irq !== 0;
  }

  connect(): ResultCode {
    const { narrator } = this.wire;
    if (this.state !== 'CLOSED') {
      narrator.say(() => calls.connectRefused(this));
      return 'BUSY';
    }
    this.timeout = INIT_TIMEOUT;
    this.state = 'CONNECT';
    this.irq = 0;
    this.irqOn = true;
    this.open();
    this.#ring(this.rings);
    narrator.say(() => calls.connected(this));
    return 'OK';
  }

  disconnect(): void {
    const { wire } = this;
    const allowedPolls = this.timeout === 0 ? 1 : DISCONNECT_POLLS;
    this.state = 'DISCONNECT';
    this.irqOn = false;
    this.#ring(DOORBELL.REQ);
    wire.narrator.say(() => calls.disconnectBegan(this, allowedPolls));

    let polls = 0;
    let hasClosed = false;
    while (!hasClosed && polls++ < allowedPolls) {
      wire.wait(POLL_DELAY);
      this.process();
      hasClosed = (this.state as State) === 'CLOSED';
    }

    const before = factsBefore(this);
    this.close();
    this.state = 'CLOSED';
    this.tx.remove(this.tx.used);
    wire.memory.write(this.headerAt, 0, 0);
    wire.narrator.say(() => calls.disconnectEnded(this, before, hasClosed));
  }

  /** Appends to the Tx FIFO and nothing else. */
  queue(dwords: Int32Array): ResultCode {
    const number = ++this.wire.messagesSent;
    const result = this.tx.append(dwords, number);
    this.wire.narrator.say(() => calls.appended(this, dwords, number, result));
    return result;
  }

  send(dwords: Int32Array): ResultCode {
    const { wire } = this;
    if (this.state === 'CLOSED' || this.state === 'DISCONNECT') {
      wire.narrator.say(() => calls.sendRefused(this));
      return 'NO_MBX';
    }
    const number = ++wire.messagesSent;
    const result = this.tx.append(dwords, number);
    if (result !== 'OK') this.#retry(dwords, number, result);
    else if (wire.narrator.isHeard) wire.narrator.say(() => calls.appended(this, dwords, number, result));
    if (this.tailLen === 0) this.process();
    return 'OK';
  }

  #retry(dwords: Int32Array, number: number, firstResult: ResultCode): void {
    const { wire } = this;
    const retries = this.timeout;
    if (retries > 0) wire.narrator.say(() => calls.sendWaits(this, dwords, number, firstResult));
    for (let retry = 0; retry < retries; retry++) {
      wire.wait(INIT_DELAY);
      this.process();
      if (this.tx.append(dwords, number) !== 'OK') continue;
      return wire.narrator.say(() => calls.appended(this, dwords, number, 'OK'));
    }
    this.timeout = 0;
    this.stats.tx_busy++;
    wire.narrator.say(() => calls.sendGaveUp(this, number, retries));
  }

  process(): ResultCode {
    const { narrator, memory } = this.wire;
    if (this.state === 'CLOSED' || this.#isProcessing) return this.#refuseToProcess();
    const before = narrator.isHeard ? factsBefore(this) : undefined;

    const owesAck = (this.irq & DOORBELL.REQ_INTERRUPT) !== 0;
    this.irq = 0;
    this.#isProcessing = true;
    this.inHand = memory.dwords[this.peerHeaderAt];
    const result = this.respond();
    this.inHand = 0;
    this.#isProcessing = false;
    if (owesAck) this.rings |= DOORBELL.ACK;
    this.#ring(this.rings);

    if (before) narrator.say(processStep.bind(undefined, this, before, result));
    return result;
  }

  #refuseToProcess(): ResultCode {
    const result = this.state === 'CLOSED' ? 'OK' : 'BUSY';
    this.wire.narrator.say(() => refusedProcessStep(this, result));
    return result;
  }

  #ring(bits: number): void {
    if (bits & DOORBELL.REQ) this.peer.irq |= DOORBELL.REQ_INTERRUPT;
    if (bits & DOORBELL.ACK) this.peer.irq |= DOORBELL.ACK_INTERRUPT;
  }

  protected post(header: number, rings: number): void {
    this.wire.memory.write(this.headerAt, header, 0);
    this.rings = rings;
  }

  /** How many offered dwords the peer has read, if its head is now at `peerHead`. */
  protected newlyAcknowledged(peerHead: number): number {
    return this.tailLen - distance(this.geometry, peerHead, this.tail);
  }

  /** Retires what the peer has read, then fills the ring from the peer's head on. */
  protected offer(peerHead: number): void {
    const { tx, geometry, stats } = this;
    this.pulled += this.newlyAcknowledged(peerHead);
    while (tx.used > 0 && this.pulled >= tx.lengthAt(0)) {
      const length = tx.lengthAt(0);
      tx.remove(length);
      this.pulled -= length;
      stats.tx_messages++;
      stats.tx_dwords += length;
    }

    const count = Math.min(geometry.slots, tx.used - this.pulled);
    const { memory } = this.wire;
    for (let i = 0, slot = slotOf(geometry, peerHead); i < count; i++) {
      memory.write(this.headerAt + slot, tx.dwordAt(this.pulled + i), tx.messageAt(this.pulled + i));
      slot = slot === geometry.slots ? 1 : slot + 1;
    }
    this.tailLen = count;
    this.tail = advance(geometry, peerHead, count);
    stats.tx_mbmem_pulled += count;
  }

  /** Copies what the peer offers into the Rx FIFO, as far as it fits, and cuts it into messages. */
  protected take(peerTail: number): Fault | undefined {
    const { rx, geometry, stats } = this;
    const { dwords, messages, damage } = this.wire.memory;
    const count = Math.min(distance(geometry, this.head, peerTail), rx.size - rx.held);
    this.headLen = count;
    if (count === 0) return undefined;

    const filled = rx.held + count;
    for (let to = rx.held, slot = slotOf(geometry, this.head); to < filled; to++) {
      const from = this.peerHeaderAt + slot;
      rx.dwords[to] = dwords[from];
      rx.messages[to] = damage[from] === 0 ? messages[from] : -messages[from];
      slot = slot === geometry.slots ? 1 : slot + 1;
    }
    this.head = advance(geometry, this.head, count);
    stats.rx_mbmem_pushed += count;

    let complete = rx.used;
    let finished = 0;
    for (; complete < filled && complete + rx.lengthAt(complete) <= filled; finished++) {
      complete += rx.lengthAt(complete);
    }
    if (complete < filled && rx.lengthAt(complete) > this.maxSize) return 'messageTooLong';
    stats.rx_messages += finished;
    stats.rx_dwords += complete - rx.used;
    rx.used = complete;
    rx.pushed = filled - complete;
    return undefined;
  }

  protected dropFirstMessage(): number {
    const length = this.tx.lengthAt(0);
    this.tx.remove(length);
    this.stats.tx_dropped++;
    return length;
  }

  /** Gives up a connection, and with it every message that the peer may have seen a part of. */
  protected abandon(): void {
    // The driver reads the PF/VF head field here even on the switch-manager link.
    let unread = this.tail - readField(this.inHand, HEADER_LAYOUTS.pfvf.head);
    if (unread < 0) unread += 2 * this.geometry.slots;
    // A negative estimate wraps around in 16 bits, and then covers the whole FIFO.
    let seen = (this.pulled + this.tailLen - unread) & 0xffff;
    while (seen > 0 && this.tx.used > 0) seen -= this.dropFirstMessage();

    this.pulled = this.tailLen = this.headLen = 0;
    this.rx.used = this.rx.pushed = 0;
    this.maxSize = this.rx.size - 1;
  }
}
