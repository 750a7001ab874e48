import type { End } from './end.ts';
import { type Action, type Handler, type HandlerTable, STANDARD_HANDLERS } from './handlers.ts';
import { Inbox, type Letter } from './inbox.ts';
import * as story from './narration/delivery.ts';
import { isFailure, type ResultCode, RESULT_CODES } from './results.ts';
import { buildMessage } from './tlv/build.ts';
import { idOf, isMessage } from './tlv/layout.ts';
import { parseAt } from './tlv/parse.ts';
import { TEST_MESSAGE_ID, testVerdict, VERDICT_ID } from './tlv/self-test.ts';

const ECHO_REPLY_ID = 1;

function entryFor(table: HandlerTable, id: number): Handler | undefined {
  for (const entry of table.entries) if (entry.id === id) return entry;
  return undefined;
}

/** Hands an end's messages to its handlers. */
export class Dispatcher {
  readonly #end: End;
  readonly inbox: Inbox = new Inbox();
  table: HandlerTable | null = STANDARD_HANDLERS;
  testResult: number = 0;

  constructor(end: End) {
    this.#end = end;
  }

  deliverWaiting(): void {
    const { rx, stats } = this.#end;
    while (rx.used > 0) {
      if (isFailure(this.dispatch(rx.dwords, rx.messages))) stats.rx_parse_err++;
      rx.removeFirst();
    }
  }

  /** Dispatches the message at the start of `dwords`. */
  dispatch(dwords: Int32Array, origins?: Int32Array): ResultCode {
    if (this.table === null) return this.#refuse(dwords, 'no handler table is registered');
    if (!isMessage(dwords[0]))
      return this.#refuse(dwords, 'bit 16 of its header, which marks a message, is clear');
    const entry = entryFor(this.table, idOf(dwords[0]));
    const schema = entry?.schema ?? null;
    const parsed = schema && parseAt(dwords, 0, schema);
    if (parsed?.result === 'PARAM') return this.#refuse(dwords, parsed.reason);

    const letter = this.inbox.next();
    letter.fill(dwords, origins);
    letter.handler = entry?.id ?? 'default';
    letter.schema = schema;
    return this.#handle(letter, entry?.action ?? this.table.default ?? 'unknown', parsed?.reason);
  }

  #refuse(dwords: Int32Array, reason: string = ''): ResultCode {
    this.#end.wire.narrator.say(() => story.unparsed(this.#end, dwords, reason));
    return 'PARAM';
  }

  #handle(letter: Letter, action: Action, cutShortBy: string | undefined): ResultCode {
    const end = this.#end;
    const { wire } = end;
    wire.narrator.say(() => story.delivered(end, letter.toDelivery(), action, cutShortBy));
    wire.handlerDepth++;
    const result = this.#run(action, letter);
    wire.handlerDepth--;
    if (result !== 'OK') wire.narrator.say(() => story.handlerReturned(end, result));
    return result;
  }

  #run(action: Action, letter: Letter): ResultCode {
    switch (action) {
      case 'ok':
        return 'OK';
      case 'fail':
        return 'INVALID_VALUE';
      case 'unknown':
        return 'NOT_IMPLEMENTED';
      case 'reenter':
        return this.#end.process();
      case 'test':
        return this.#selfTest(letter);
      case 'echo': {
        const reply = letter.dwords.slice();
        reply[0] = (reply[0] & ~0xffff) | ECHO_REPLY_ID;
        return this.#end.send(reply);
      }
    }
  }

  #selfTest(letter: Letter): ResultCode {
    const end = this.#end;
    const { dwords, offsets } = letter.toDelivery();
    if (VERDICT_ID in offsets) {
      this.testResult = dwords[offsets[VERDICT_ID] + 1] | 0;
      end.wire.narrator.say(() => story.verdictStored(end, this.testResult));
      return 'OK';
    }
    const verdict = testVerdict(dwords, offsets);
    end.wire.narrator.say(() => story.verdictReached(end, verdict));
    const reply = buildMessage(TEST_MESSAGE_ID, [
      { id: VERDICT_ID, type: 'int', value: RESULT_CODES[verdict] },
    ]);
    return end.send(Int32Array.from(reply.dwords));
  }
}
