import { counted } from '../../../text/phrases.ts';
import { INIT_DELAY, POLL_DELAY, TX_BUFFER_SIZE } from '../constants.ts';
import type { End } from '../end.ts';
import { unsignedDwords } from '../inbox.ts';
import type { ResultCode } from '../results.ts';
import type { Draft } from '../rules.ts';
import { dwordsOf } from '../tlv/layout.ts';
import type { FactsBefore } from './process.ts';
import { duration, dwords, isSm, messages, posting, standing, The, the } from './words.ts';

export function connected(end: End): Draft {
  const detail = { kind: 'connect', end: end.name, state: end.state, posted: posting(end) } as const;
  if (isSm(end)) {
    const text = `${The(end)} enters CONNECT and posts version 0, which asks ${the(end.peer)} to start afresh.`;
    return { rule: 'sm-connect', text, detail };
  }
  const text = `${The(end)} enters CONNECT: it blanks ${the(end.peer)}’s header with a made-up disconnect, posts its own connect header for messages of up to ${dwords(end.rx.size - 1)}, and rings REQ.`;
  return { rule: 'connect', text, detail };
}

export function connectRefused(end: End): Draft {
  const text = `${The(end)} ${standing(end)}, and only a CLOSED end can connect, so the call returns BUSY.`;
  return { rule: 'connect-busy', tone: 'error', text };
}

export function sendRefused(end: End): Draft {
  const text = `${The(end)} ${standing(end)}, so there is no link to send on and the call returns NO_MBX.`;
  return { rule: 'send-needs-link', tone: 'error', text };
}

function whyItDoesNotFit(end: End, message: Int32Array, number: number, result: ResultCode): string {
  const room = result === 'SIZE' ? `holds ${TX_BUFFER_SIZE} at most` : `has room for ${end.tx.free}`;
  return `Message #${number} needs ${dwords(dwordsOf(message[0]))}, but ${the(end)}’s Tx FIFO ${room}`;
}

export function appended(end: End, message: Int32Array, number: number, result: ResultCode): Draft {
  if (result !== 'OK') {
    const text = `${whyItDoesNotFit(end, message, number, result)}, so the append returns ${result}.`;
    return { rule: 'append', tone: 'error', text };
  }
  const waits =
    end.tailLen > 0 ? `, where it waits because ${the(end.peer)} has not answered the last offer` : '';
  return {
    rule: 'append',
    text: `${The(end)} puts message #${number} (${dwords(dwordsOf(message[0]))}) in its Tx FIFO${waits}.`,
    detail: { kind: 'queued', end: end.name, number, dwords: unsignedDwords(message) },
  };
}

export function sendWaits(end: End, message: Int32Array, number: number, result: ResultCode): Draft {
  const text = `${whyItDoesNotFit(end, message, number, result)}, so the send polls every ${duration(INIT_DELAY)}, up to ${counted(end.timeout, 'time')}.`;
  return { rule: 'send-retries', tone: 'warning', text };
}

export function sendGaveUp(end: End, number: number, retries: number): Draft {
  const when =
    retries === 0 ? 'At once, since its timeout is already 0,' : `After ${duration(retries * INIT_DELAY)}`;
  return {
    rule: 'send-gives-up',
    tone: 'error',
    text: `${when} ${the(end)} gives up on message #${number}, which does not fit; tx_busy counts it, yet the send reports success.`,
    detail: { kind: 'loss', end: end.name, dropped: [number] },
  };
}

export function disconnectBegan(end: End, polls: number): Draft {
  const plan =
    polls === 1 ? 'once, since its timeout is 0' : `every ${duration(POLL_DELAY)}, up to ${polls} times`;
  const text = `${The(end)} enters DISCONNECT, turns its interrupts off, rings REQ, and will poll ${plan}.`;
  return { rule: 'disconnect', text };
}

export function disconnectEnded(end: End, before: FactsBefore, agreed: boolean): Draft {
  const dropped = before.queued;
  const how = agreed
    ? `${The(end)} is done`
    : `${The(end)} runs out of polls before ${the(end.peer)} has let go`;
  const loss = dropped.length > 0 ? `, throws away ${messages(dropped)}` : '';
  return {
    rule: 'disconnect-ends',
    tone: agreed && dropped.length === 0 ? 'good' : 'warning',
    text: `${how}, so it is CLOSED${loss} and zeroes its header.`,
    detail: dropped.length > 0 ? { kind: 'loss', end: end.name, dropped } : undefined,
  };
}
