import { capitalised, counted, grouped, listed } from '../../../text/phrases.ts';
import { DOORBELL, END_LABELS } from '../constants.ts';
import type { Posting } from '../detail.ts';
import type { End } from '../end.ts';
import { HEADER_LAYOUTS, headerTypeName, readField } from '../header.ts';
import { resultInErrorHeader } from '../results.ts';

/** `the PF` */
export const the = (end: End): string => `the ${END_LABELS[end.name]}`;
/** `The PF` */
export const The = (end: End): string => capitalised(the(end));

export const dwords = (count: number): string => counted(count, 'dword');

/** `is OPEN`, `is in CONNECT` */
export const standing = ({ state }: End): string =>
  state.endsWith('CONNECT') ? `is in ${state}` : `is ${state}`;

export const isSm = (end: End): boolean => end.name === 'host' || end.name === 'mgr';

export function duration(microseconds: number): string {
  if (microseconds >= 1e6) return `${microseconds / 1e6} s`;
  return microseconds >= 1000 ? `${microseconds / 1000} ms` : `${grouped(microseconds)} µs`;
}

/** `message #1`, `messages #1 and #2`, or only a count once there are many. */
export function messages(numbers: readonly number[]): string {
  if (numbers.length > 4) return counted(numbers.length, 'message');
  return `${numbers.length === 1 ? 'message' : 'messages'} ${listed(numbers.map((number) => `#${number}`))}`;
}

/** The numbers of the messages with a dword among the `count` from `offset` in the Tx FIFO. */
export function messagesInTx({ tx }: End, offset: number = 0, count: number = tx.used): number[] {
  const numbers: number[] = [];
  for (let at = 0; at < offset + count; at += tx.lengthAt(at)) {
    if (count > 0 && at + tx.lengthAt(at) > offset) numbers.push(tx.messageAt(at));
  }
  return numbers;
}

/** A word or two for a header that `end` wrote. */
export function headerLabel(end: End, header: number): string {
  if (header === 0) return 'empty';
  if (isSm(end)) {
    const { err, ver } = HEADER_LAYOUTS.sm;
    return readField(header, err) === 0 ? `version ${readField(header, ver)}` : 'error';
  }
  const { type, upper } = HEADER_LAYOUTS.pfvf;
  const name = headerTypeName(readField(header, type)) ?? 'invalid';
  return name === 'error' ? `error ${resultInErrorHeader(readField(header, upper)) ?? ''}`.trim() : name;
}

export function ownHeader(end: End): number {
  return end.wire.memory.dwords[end.headerAt] >>> 0;
}

export function posting(end: End): Posting {
  const header = ownHeader(end);
  const label = headerLabel(end, header);
  const offered = label.startsWith('error') ? 0 : end.tailLen;
  return {
    header,
    label,
    offered,
    messages: messagesInTx(end, end.pulled, offered),
    rang: (['REQ', 'ACK'] as const).filter((bell) => end.rings & DOORBELL[bell]),
  };
}
