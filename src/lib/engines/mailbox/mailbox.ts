import { asBoolean, asFields, asInteger, asList, asOneOf } from '../arguments.ts';
import { Engine, Narrator, type Step } from '../engine.ts';
import { DOORBELL, type EndName, GEOMETRY, type State } from './constants.ts';
import type { Stats } from './counters.ts';
import type { Delivery, MailboxDetail } from './detail.ts';
import type { End } from './end.ts';
import { asHandlerTable, flawInTable, type HandlerTable } from './handlers.ts';
import { asDword, encodeMessage, type Message } from './message.ts';
import { registered } from './narration/delivery.ts';
import * as story from './narration/outside.ts';
import { asSetup, type MailboxOptions, type PumpOptions, type Setup, type WaitOptions } from './options.ts';
import { PfVfEnd } from './pfvf-end.ts';
import type { ResultCode } from './results.ts';
import { type MailboxNarrator, RULES } from './rules.ts';
import { FollowingManager, SmEnd } from './sm-end.ts';
import { type EndInfo, infoOf, type MailboxSnapshot, snapshotOf, unsigned } from './snapshot.ts';
import { MAX_TLV_DWORDS } from './tlv/layout.ts';
import { Wire } from './wire.ts';

/** A pending doorbell: the peer's request to look, its acknowledgement, or both. */
export type Doorbell = 'REQ' | 'ACK' | 'both';

/** What a pump did. */
export interface PumpResult {
  /** How many interrupts were served. */
  served: number;
  /** Whether no end is interrupted any more. */
  quiet: boolean;
}

const DEFAULT_ROUNDS = 200;

/**
 * The fm10k mailbox of Linux 6.12: two ends, the memory between them, and their doorbells.
 * Nothing runs by itself, so call `pump()` to let the ends answer each other.
 *
 * @example
 * const link = new Mailbox();
 * link.connect('pf');
 * link.connect('vf');
 * link.pump();
 * link.send('vf', { id: 1, payload: [1, 2, 3] });
 * link.pump();
 */
export class Mailbox extends Engine<MailboxSnapshot, MailboxDetail> {
  readonly #setup: Setup;
  readonly #wire: Wire;
  readonly #message: Int32Array = new Int32Array(MAX_TLV_DWORDS);

  /** A link with zeroed memory and both ends CLOSED (`fm10k_pfvf_mbx_init`, `fm10k_sm_mbx_init`). */
  constructor(options: MailboxOptions = {}) {
    const narrator: MailboxNarrator = new Narrator(RULES);
    super(narrator);
    this.#setup = asSetup(options);
    this.#wire = new Wire(GEOMETRY[this.#setup.link], narrator);
    this.#wire.ends.push(this.#newEnd(0), this.#newEnd(1));
  }

  /** Starts to look for the peer (`ops.connect`). Returns BUSY unless the end is CLOSED. */
  connect(end: EndName): ResultCode {
    return this.#end(end).connect();
  }

  /** Leaves the link, after polling for up to 513 µs to let data drain (`ops.disconnect`). */
  disconnect(end: EndName, options?: WaitOptions): void {
    const leaver = this.#end(end);
    this.#prepareWaits(leaver, options);
    leaver.disconnect();
    this.#wire.runsDuringWaits = undefined;
  }

  /**
   * Queues a message and, if nothing else is on offer, offers it (`ops.enqueue_tx`). With a full FIFO it
   * waits for up to a second, and returns OK even if it then gives up: only `tx_busy` tells.
   */
  send(end: EndName, message: Message, options?: WaitOptions): ResultCode {
    const sender = this.#end(end);
    encodeMessage(this.#message, message);
    this.#prepareWaits(sender, options);
    const result = sender.send(this.#message);
    this.#wire.runsDuringWaits = undefined;
    return result;
  }

  /** Only appends a message to the Tx FIFO, in any state (`fm10k_fifo_enqueue`). */
  queue(end: EndName, message: Message): ResultCode {
    const sender = this.#end(end);
    encodeMessage(this.#message, message);
    return sender.queue(this.#message);
  }

  /** Reads the peer's header, acts on it and posts a reply, with or without an interrupt (`ops.process`). */
  process(end: EndName): ResultCode {
    return this.#end(end).process();
  }

  /** Lets the two ends serve their interrupts in turn, until neither has one. */
  pump(options?: PumpOptions): PumpResult {
    const given = options === undefined ? undefined : asFields('options', options, ['first', 'rounds']);
    const rounds = asInteger('rounds', given?.rounds ?? DEFAULT_ROUNDS, 0, 1_000_000);
    const first = given?.first === undefined ? this.#wire.ends[0] : this.#end(given.first, 'first');
    const second = first.peer;
    let served = 0;
    for (let round = 0; round < rounds && (first.isInterrupted || second.isInterrupted); round++) {
      served += serve(first) + serve(second);
    }
    const quiet = !first.isInterrupted && !second.isInterrupted;
    if (!quiet) this.#wire.narrator.say(() => story.pumpStopped(rounds));
    else if (served === 0) this.#wire.narrator.say(() => story.nothingToPump(this.#wire));
    return { served, quiet };
  }

  /** Replaces an end's handlers (`ops.register_handlers`). A table out of order gives PARAM. */
  registerHandlers(end: EndName, table: HandlerTable | null): ResultCode {
    const owner = this.#end(end);
    const checked = asHandlerTable('table', table);
    const flaw = flawInTable(checked);
    if (flaw === undefined) owner.dispatcher.table = checked;
    this.#wire.narrator.say(() => registered(owner, flaw));
    return flaw === undefined ? 'OK' : 'PARAM';
  }

  /** Parses a message and runs its handler, without sending it over the link (`fm10k_tlv_msg_parse`). */
  dispatch(end: EndName, message: Message): ResultCode {
    const receiver = this.#end(end);
    encodeMessage(this.#message, message);
    return receiver.dispatcher.dispatch(this.#message);
  }

  /** Sets `timeout` to 0, as the PF driver does before it resets a VF. */
  expire(end: EndName): void {
    const target = this.#end(end);
    target.timeout = 0;
    this.#wire.narrator.say(() => story.expired(target));
  }

  /** A fault: inverts one bit of the shared memory. The PF's header is dword 0 and the VF's is dword 8. */
  flip(where: { dword: number; bit: number }): void {
    const { memory, narrator } = this.#wire;
    const given = asFields('where', where, ['dword', 'bit']);
    const dword = asInteger('dword', given.dword, 0, memory.dwords.length - 1);
    const bit = asInteger('bit', given.bit, 0, 31);
    memory.corrupt(dword, memory.dwords[dword] ^ (1 << bit));
    narrator.say(() => story.flipped(this.#wire, dword, bit));
  }

  /** A fault: overwrites the shared memory with `values`, from `dword` on. */
  poke(what: { dword: number; values: readonly number[] }): void {
    const { memory, narrator } = this.#wire;
    const given = asFields('what', what, ['dword', 'values']);
    const dword = asInteger('dword', given.dword, 0, memory.dwords.length - 1);
    const values = asList('values', given.values, asDword, memory.dwords.length - dword);
    values.forEach((value, offset) => memory.corrupt(dword + offset, value));
    if (values.length > 0) narrator.say(() => story.poked(this.#wire, dword, values.length));
  }

  /** A fault: clears a doorbell that is pending at `end`, as if it had never rung. */
  lose(end: EndName, doorbell: Doorbell = 'both'): void {
    this.#tamper(this.#end(end), doorbell, 'lost');
  }

  /** A fault: makes a doorbell pending at `end` that the peer did not ring. */
  ring(end: EndName, doorbell: Doorbell = 'REQ'): void {
    this.#tamper(this.#end(end), doorbell, 'forged');
  }

  /** A fault: restarts an end as if its driver were reloaded. The memory and the peer stay as they are. */
  reset(end: EndName): void {
    const { side } = this.#end(end);
    this.#wire.ends[side] = this.#newEnd(side);
    this.#wire.narrator.say(() => story.wasReset(this.#wire.ends[side]));
  }

  /** Where an end stands: CLOSED, CONNECT, OPEN or DISCONNECT. */
  state(end: EndName): State {
    return this.#end(end).state;
  }

  /** An end's nine counters. */
  stats(end: EndName): Stats {
    return { ...this.#end(end).stats };
  }

  /** An end's indices, running CRCs, FIFO levels and other working fields. */
  info(end: EndName): EndInfo {
    return infoOf(this.#end(end));
  }

  /** The last 64 messages that reached an end's handlers, oldest first. */
  received(end: EndName): Delivery[] {
    return this.#end(end).dispatcher.inbox.latest();
  }

  /** The dwords of the shared memory. */
  memory(): number[] {
    return unsigned(this.#wire.memory.dwords);
  }

  /** The virtual clock: how many microseconds the ends have spent waiting. */
  microseconds(): number {
    return this.#wire.microseconds;
  }

  /** Whether a complete message awaits delivery (`ops.rx_ready`). */
  rxReady(end: EndName): boolean {
    return this.#end(end).rx.used > 0;
  }

  /** Whether the end is OPEN and its Tx FIFO has room for `dwords` more (`ops.tx_ready`). */
  txReady(end: EndName, dwords: number = 1): boolean {
    const { state, tx } = this.#end(end);
    return asInteger('dwords', dwords, 0, 0xffff) <= tx.free && state === 'OPEN';
  }

  /** Whether the Tx FIFO is empty (`ops.tx_complete`). */
  txComplete(end: EndName): boolean {
    return this.#end(end).tx.used === 0;
  }

  /** The step that opens a timeline: it says what has been set up. */
  introduce(): Step<MailboxDetail> {
    return this.#wire.narrator.complete(story.introduction(this.#wire));
  }

  /** A copy of both ends and the memory. */
  snapshot(): MailboxSnapshot {
    return snapshotOf(this.#wire, this.#setup.link, this.#setup.vf);
  }

  #newEnd(side: number): End {
    const { link, manager, rxSizes } = this.#setup;
    const follows = GEOMETRY[link].ends[side] === 'mgr' && manager === 'follower';
    const Kind = link === 'pfvf' ? PfVfEnd : follows ? FollowingManager : SmEnd;
    return new Kind(this.#wire, side, rxSizes[side]);
  }

  #end(value: unknown, name: string = 'end'): End {
    const { ends, geometry } = this.#wire;
    return ends[asOneOf(name, value, geometry.ends) === geometry.ends[0] ? 0 : 1];
  }

  #prepareWaits(waiter: End, options: unknown): void {
    if (options === undefined) return;
    const { peerRuns = false } = asFields('options', options, ['peerRuns']);
    if (asBoolean('peerRuns', peerRuns)) this.#wire.runsDuringWaits = waiter.peer;
  }

  #tamper(end: End, doorbell: unknown, fate: 'lost' | 'forged'): void {
    const chosen = asOneOf('doorbell', doorbell, ['REQ', 'ACK', 'both']);
    const bells = chosen === 'both' ? (['REQ', 'ACK'] as const) : [chosen];
    for (const bell of bells) {
      const bit = DOORBELL[`${bell}_INTERRUPT`];
      end.irq = fate === 'lost' ? end.irq & ~bit : end.irq | bit;
    }
    this.#wire.narrator.say(() => story.doorbellFault(end, [...bells], fate));
  }
}

/** Makes a process call if the end is interrupted, and returns how many it made. */
function serve(end: End): number {
  if (!end.isInterrupted) return 0;
  end.process();
  return 1;
}
