import { DOORBELL, type EndName, type LinkKind, type State, TX_BUFFER_SIZE } from './constants.ts';
import type { Stats } from './counters.ts';
import type { Delivery } from './detail.ts';
import type { End } from './end.ts';
import { HEADER_LAYOUTS, readField } from './header.ts';
import { slotOf } from './indices.ts';
import { headerLabel, ownHeader } from './narration/words.ts';
import type { Wire } from './wire.ts';

/** The working fields of one end, under their names in `struct fm10k_mbx_info`. Sizes are in dwords. */
export interface EndInfo {
  state: State;
  /** Pending doorbell bits: 0x08 for a REQ, 0x10 for an ACK. */
  irq: number;
  /** Whether pending bits interrupt this end. */
  irq_on: boolean;
  /** How often a send may retry. 0 means that the end has timed out. */
  timeout: number;
  /** The longest message that it accepts. */
  max_size: number;
  /** The index after the last dword on offer. */
  tail: number;
  /** Offered and not yet acknowledged. */
  tail_len: number;
  /** Acknowledged, but still in the Tx FIFO because their message is not finished. */
  pulled: number;
  /** The index of the next dword to read from the peer. */
  head: number;
  /** Taken by the latest read. */
  head_len: number;
  /** Held of a message that is still incomplete. */
  pushed: number;
  /** PF/VF: the CRC of all acknowledged data. Switch manager: the version supported. */
  local: number;
  /** PF/VF: the CRC of all received data. Switch manager: the version announced. */
  remote: number;
  /** Ever removed from the Tx FIFO, in 16 bits. */
  tx_head: number;
  /** In the Tx FIFO. */
  tx_used: number;
  /** Of complete messages that await delivery. */
  rx_used: number;
  /** The verdict of the latest self-test: 0, or a number from `RESULT_CODES`. */
  test_result: number;
}

/** A message in a FIFO. */
export interface HeldMessage {
  /** Messages are numbered from 1 as they are sent. This is 0 for one that no end sent. */
  number: number;
  /** Its length in dwords, by its header. */
  length: number;
  /** Tx: the dwords acknowledged. Rx: the dwords that have arrived. */
  done: number;
  /** Tx: the dwords on offer. */
  offered: number;
  /** Rx: whether a fault changed it on the way. */
  damaged: boolean;
}

/** One end, in full. */
export interface EndSnapshot {
  name: EndName;
  info: EndInfo;
  stats: Stats;
  pending: ('REQ' | 'ACK')[];
  isInterrupted: boolean;
  /** Its header in memory: where it lies, a word for it, and its fields. */
  header: { at: number; label: string; fields: Record<string, number> };
  /** In its own half: the dword that the peer reads next, and the one after the last on offer. */
  ring: { readAt: number; writeAt: number; onOffer: number[] };
  /** The dword addresses of its doorbell register and of memory dword 0. */
  registers: { doorbell: number; memory: number };
  tx: { size: number; messages: HeldMessage[] };
  rx: { size: number; messages: HeldMessage[] };
  /** How many messages have reached its handlers, and the last few of them. */
  delivered: { count: number; latest: Delivery[] };
}

/** A whole link, as the widgets draw it. */
export interface MailboxSnapshot {
  link: LinkKind;
  /** The virtual clock. */
  microseconds: number;
  /** For each dword: its value, the message it was copied from (or 0), and the bits that faults changed. */
  memory: { dwords: number[]; messages: number[]; damage: number[] };
  ends: EndSnapshot[];
}

const DELIVERIES_SHOWN = 8;

export function infoOf(end: End): EndInfo {
  return {
    state: end.state,
    irq: end.irq,
    irq_on: end.irqOn,
    timeout: end.timeout,
    max_size: end.maxSize,
    tail: end.tail,
    tail_len: end.tailLen,
    pulled: end.pulled,
    head: end.head,
    head_len: end.headLen,
    pushed: end.rx.pushed,
    local: end.local,
    remote: end.remote,
    tx_head: end.tx.head,
    tx_used: end.tx.used,
    rx_used: end.rx.used,
    test_result: end.dispatcher.testResult,
  };
}

export function unsigned(dwords: Int32Array): number[] {
  return [...new Uint32Array(dwords.buffer)];
}

function txMessages({ tx, pulled, tailLen }: End): HeldMessage[] {
  const messages: HeldMessage[] = [];
  for (let at = 0; at < tx.used; at += tx.lengthAt(at)) {
    const length = tx.lengthAt(at);
    const within = (offset: number): number => Math.max(0, Math.min(length, offset - at));
    const done = within(pulled);
    messages.push({
      number: tx.messageAt(at),
      length,
      done,
      offered: within(pulled + tailLen) - done,
      damaged: false,
    });
  }
  return messages;
}

function rxMessages({ rx }: End): HeldMessage[] {
  const messages: HeldMessage[] = [];
  for (let at = 0; at < rx.held; at += rx.lengthAt(at)) {
    const length = rx.lengthAt(at);
    const origins = rx.messages.subarray(at, Math.min(at + length, rx.held));
    const damaged = origins.some((origin) => origin < 0);
    messages.push({ number: Math.abs(origins[0]), length, done: origins.length, offered: 0, damaged });
  }
  return messages;
}

function registersOf(name: EndName, vf: number): EndSnapshot['registers'] {
  if (name === 'pf') return { doorbell: 0x18800 + vf, memory: 0x18000 + 16 * vf };
  return name === 'vf' ? { doorbell: 0x10, memory: 0x20 } : { doorbell: 0x18842, memory: 0x18400 };
}

function endSnapshot(end: End, link: LinkKind, vf: number): EndSnapshot {
  const header = ownHeader(end);
  const fields = Object.entries(HEADER_LAYOUTS[link]).map(([name, bits]) => [name, readField(header, bits)]);
  const dwordOf = (index: number): number => end.headerAt + slotOf(end.geometry, index);
  const { inbox } = end.dispatcher;
  return {
    name: end.name,
    info: infoOf(end),
    stats: { ...end.stats },
    pending: (['REQ', 'ACK'] as const).filter((bell) => end.irq & DOORBELL[`${bell}_INTERRUPT`]),
    isInterrupted: end.isInterrupted,
    header: { at: end.headerAt, label: headerLabel(end, header), fields: Object.fromEntries(fields) },
    ring: {
      // Before its first connect, a switch-manager end has indices of 0.
      readAt: dwordOf(end.peer.head || 1),
      writeAt: dwordOf(end.tail || 1),
      onOffer: Array.from({ length: end.tailLen }, (_, i) => dwordOf(end.tail - end.tailLen + i)),
    },
    registers: registersOf(end.name, vf),
    tx: { size: TX_BUFFER_SIZE, messages: txMessages(end) },
    rx: { size: end.rx.size, messages: rxMessages(end) },
    delivered: { count: inbox.count, latest: inbox.latest(DELIVERIES_SHOWN) },
  };
}

export function snapshotOf(
  { memory, microseconds, ends }: Wire,
  link: LinkKind,
  vf: number,
): MailboxSnapshot {
  return {
    link,
    microseconds,
    memory: {
      dwords: unsigned(memory.dwords),
      messages: [...memory.messages],
      damage: unsigned(memory.damage),
    },
    ends: ends.map((end) => endSnapshot(end, link, vf)),
  };
}
