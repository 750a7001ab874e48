import type { Delivery } from '../detail.ts';
import type { End } from '../end.ts';
import type { Action } from '../handlers.ts';
import { unsignedDwords } from '../inbox.ts';
import { isFailure, type ResultCode } from '../results.ts';
import type { Draft } from '../rules.ts';
import { dwords, The, the } from './words.ts';

const PURPOSES: Record<Action, string> = {
  ok: 'accepts it',
  fail: 'rejects everything',
  echo: 'sends it back',
  reenter: 'makes a process call of its own',
  test: 'runs the self-test',
  unknown: 'knows no such message',
};

export function delivered(
  end: End,
  delivery: Delivery,
  action: Action,
  cutShortBy: string | undefined,
): Draft {
  const { number, damaged, handler, id } = delivery;
  const which = number === 0 ? 'a message' : `message #${number}`;
  const taker = handler === 'default' ? `the default handler (id ${id} has no entry)` : `handler ${handler}`;
  const caveats = [
    damaged ? '; nothing has noticed that it is damaged' : '',
    cutShortBy ? `; parsing stopped early because ${cutShortBy}` : '',
  ].join('');
  return {
    rule: 'dispatch',
    tone: caveats ? 'warning' : action === 'fail' || action === 'unknown' ? 'neutral' : 'good',
    text: `${The(end)} has the whole of ${which} (${dwords(delivery.dwords.length)}) and hands it to ${taker}, which ${PURPOSES[action]}${caveats}.`,
    detail: { kind: 'delivery', end: end.name, delivery, depth: end.wire.handlerDepth },
  };
}

export function unparsed(end: End, message: Int32Array, reason: string): Draft {
  return {
    rule: 'tlv-parse',
    tone: 'error',
    text: `${The(end)} refuses a message with PARAM and runs no handler, because ${reason}.`,
    detail: { kind: 'unparsed', end: end.name, dwords: unsignedDwords(message) },
  };
}

export function handlerReturned(end: End, result: ResultCode): Draft {
  const effect = isFailure(result)
    ? `but ${the(end.peer)} is never told: the link only counts such failures in rx_parse_err`
    : 'which is a positive code, so it does not even count as an error';
  return {
    rule: 'handler-result',
    tone: 'warning',
    text: `${The(end)}’s handler returns ${result}, ${effect}.`,
    detail: { kind: 'handler-result', end: end.name, result, depth: end.wire.handlerDepth },
  };
}

export function verdictReached(end: End, verdict: ResultCode): Draft {
  const finding =
    verdict === 'OK' ? 'finds every value as it should be' : `fails the message with ${verdict}`;
  const text = `${The(end)}’s self-test ${finding}, and answers with that verdict.`;
  return { rule: 'self-test', tone: verdict === 'OK' ? 'good' : 'error', text };
}

export function verdictStored(end: End, verdict: number): Draft {
  const text = `The message carries a verdict, so ${the(end)} stores ${verdict} in test_result: the self-test has ${verdict === 0 ? 'passed' : 'failed'}.`;
  return { rule: 'self-test', tone: verdict === 0 ? 'good' : 'error', text };
}

export function registered(end: End, flaw: string | undefined): Draft {
  if (flaw === undefined) {
    return {
      rule: 'handler-table',
      text: `${The(end)} finds nothing wrong with the new handler table and uses it.`,
    };
  }
  const text = `${The(end)} refuses the handler table with PARAM and keeps the old one, because ${flaw}.`;
  return { rule: 'handler-table', tone: 'error', text };
}
