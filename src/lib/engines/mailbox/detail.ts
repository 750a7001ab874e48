import type { EndName, State } from './constants.ts';
import type { ResultCode } from './results.ts';

/** A header as an end left it in memory. */
export interface Posting {
  /** The whole dword. */
  header: number;
  /** A word or two for it, such as `data` or `error CRC`. */
  label: string;
  /** How many dwords it offers. */
  offered: number;
  /** The numbers of the messages that those dwords belong to. */
  messages: number[];
  /** The doorbells rung with it. */
  rang: ('REQ' | 'ACK')[];
}

/** A message that reached a handler. */
export interface Delivery {
  /** The id in its header. */
  id: number;
  /** The dwords after its header. */
  payload: number[];
  /** All its dwords, header first. */
  dwords: number[];
  /** The id of the table entry that took it. */
  handler: number | 'default';
  /** For each attribute that the parser found, the dword at which it begins. */
  offsets: Record<number, number>;
  /** Messages are numbered from 1 as they are sent. This is 0 for one that no end sent. */
  number: number;
  /** Whether a fault changed it on the way. */
  damaged: boolean;
}

/** The facts of a mailbox step. */
export type MailboxDetail =
  | {
      kind: 'process';
      end: EndName;
      result: ResultCode;
      state: State;
      /** The end's own header in memory when the call returned. */
      header: number;
      /** Absent if the end was CLOSED or busy. */
      posted?: Posting;
      /** The numbers of the messages that it gave up. */
      dropped: number[];
    }
  | { kind: 'connect'; end: EndName; state: State; posted: Posting }
  | { kind: 'queued'; end: EndName; number: number; dwords: number[] }
  /** `depth` is above 0 when one handler's wait lets another run. */
  | { kind: 'delivery'; end: EndName; delivery: Delivery; depth: number }
  /** Follows a delivery of the same `depth` whose handler did not return OK. */
  | { kind: 'handler-result'; end: EndName; result: ResultCode; depth: number }
  | { kind: 'unparsed'; end: EndName; dwords: number[] }
  /** A message that was never queued, or that a disconnect threw away. */
  | { kind: 'loss'; end: EndName; dropped: number[] }
  | { kind: 'fault'; end: EndName; label: string; dword?: number };
