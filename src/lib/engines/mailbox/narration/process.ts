import { listed } from '../../../text/phrases.ts';
import type { State } from '../constants.ts';
import type { Stats } from '../counters.ts';
import type { End } from '../end.ts';
import { HEADER_LAYOUTS, headerTypeName, readField } from '../header.ts';
import { distance } from '../indices.ts';
import type { ResultCode } from '../results.ts';
import type { Draft, Rule } from '../rules.ts';
import { rejection } from './rejection.ts';
import { dwords, isSm, messages, messagesInTx, ownHeader, posting, The, the } from './words.ts';

/** An end just before a call. Set against the end afterwards, it tells what the call did. */
export interface FactsBefore {
  state: State;
  /** The peer's header. */
  seen: number;
  head: number;
  tail: number;
  tailLen: number;
  maxSize: number;
  remote: number;
  stats: Stats;
  /** The numbers of the messages in the Tx FIFO. */
  queued: number[];
}

export function factsBefore(end: End): FactsBefore {
  const { state, head, tail, tailLen, maxSize, remote } = end;
  const seen = end.wire.memory.dwords[end.peerHeaderAt];
  return {
    state,
    seen,
    head,
    tail,
    tailLen,
    maxSize,
    remote,
    stats: { ...end.stats },
    queued: messagesInTx(end),
  };
}

const growth = (end: End, before: FactsBefore, counter: keyof Stats): number =>
  end.stats[counter] - before.stats[counter];

/** What moved in a call, as clauses with the rule of each. */
function traffic(end: End, before: FactsBefore): [Rule, string][] {
  const clauses: [Rule, string][] = [];
  const read = growth(end, before, 'rx_mbmem_pushed');
  // On the switch-manager link, the start of an incomplete message is given back.
  const taken = isSm(end) ? growth(end, before, 'rx_dwords') : read;
  if (taken > 0) {
    const checked = isSm(end) ? '' : ' with a good CRC';
    const partial = end.rx.pushed > 0 ? ` (${end.rx.pushed} of ${end.rx.lengthAt(end.rx.used)} so far)` : '';
    clauses.push(
      ['take', `has taken ${dwords(taken)}${checked}${partial}`],
      ['take', `posts head ${end.head} to say so`],
    );
  }
  if (read > taken) {
    clauses.push([
      'sm-whole-messages',
      `gives back ${dwords(read - taken)} of a message that it cannot take whole`,
    ]);
  }

  const peerHead = readField(before.seen, HEADER_LAYOUTS[isSm(end) ? 'sm' : 'pfvf'].head);
  const acknowledged = before.tailLen - distance(end.geometry, peerHead, before.tail);
  if (acknowledged > 0) {
    clauses.push(['acknowledge', `sees that ${the(end.peer)} has read ${dwords(acknowledged)}`]);
    const finished = before.queued.slice(0, growth(end, before, 'tx_messages'));
    if (finished.length > 0) clauses.push(['acknowledge', `frees ${messages(finished)}`]);
  }

  if (end.tailLen > 0) {
    const again = acknowledged <= 0 && before.tailLen > 0 ? ' once more' : '';
    const whose = messages(messagesInTx(end, end.pulled, end.tailLen));
    clauses.push(['offer', `copies ${dwords(end.tailLen)} of ${whose} to the shared memory${again}`]);
    clauses.push(['offer', `rings REQ with tail ${end.tail}`]);
  } else if (end.tx.used > 0 && isSm(end)) {
    clauses.push([
      'sm-whole-messages',
      'announces nothing, because its next message does not fit the ring whole',
    ]);
  }
  return clauses;
}

const moves = (end: End, before: FactsBefore): string =>
  listed(traffic(end, before).map(([, clause]) => clause));

function exchange(end: End, before: FactsBefore): Draft {
  const clauses = traffic(end, before);
  if (clauses.length > 0) {
    return { rule: clauses[0][0], text: `${The(end)} ${listed(clauses.map(([, clause]) => clause))}.` };
  }
  if (end.state === 'DISCONNECT') {
    const text = `${The(end)} has nothing left to send, so it posts its goodbye and waits for ${the(end.peer)} to let go.`;
    return { rule: 'disconnect', text };
  }
  return {
    rule: 'idle-poll',
    text: `${The(end)} finds nothing new and has nothing to send, so it only posts its indices again.`,
  };
}

function opened(end: End, before: FactsBefore, rule: Rule, cause: string, loss: string): Draft {
  const moved = moves(end, before);
  return {
    rule: loss ? 'size-negotiation' : rule,
    tone: loss ? 'warning' : 'good',
    text: `${The(end)} reads ${cause}, so it is OPEN${loss && `${loss.replace(',', ' and')} as too long`}${moved && `; it ${moved}`}.`,
  };
}

function leftConnection(end: End, rule: Rule, cause: string, loss: string): Draft {
  if (end.state === 'CLOSED') {
    return {
      rule,
      tone: loss ? 'warning' : 'neutral',
      text: `${The(end)} reads ${cause}, so it stops waiting${loss} and is CLOSED.`,
    };
  }
  const next =
    end.state === 'CONNECT' ? 'falls back to CONNECT' : 'asks to connect, though it is still leaving';
  return { rule, tone: 'warning', text: `${The(end)} reads ${cause}, so it starts over${loss} and ${next}.` };
}

function pfVfStory(end: End, before: FactsBefore, loss: string): Draft {
  const { type, upper } = HEADER_LAYOUTS.pfvf;
  const kind = headerTypeName(readField(before.seen, type));
  const cause = `${the(end.peer)}’s ${kind} header`;
  if (before.state === 'CONNECT') {
    if (end.state === 'OPEN') return opened(end, before, 'opening', cause, loss);
    if (kind !== 'connect') {
      const text = `${The(end)} finds only ${kind === 'error' ? 'an' : 'a'} ${kind} header, which cannot open a link, so it asks to connect again.`;
      return { rule: 'connect-waits', text };
    }
    const text = `${The(end)} cannot hold the ${dwords(readField(before.seen, upper))} that ${the(end.peer)} proposes, so it stays in CONNECT and proposes ${end.maxSize}.`;
    return { rule: 'size-negotiation', text };
  }
  if (kind === 'error') return leftConnection(end, 'error-restarts', cause, loss);
  if (kind === 'connect') return leftConnection(end, 'connect-restarts', cause, loss);
  if (end.state !== before.state) return leftConnection(end, 'disconnect-header', cause, loss);
  if (kind !== 'disconnect') return exchange(end, before);
  const text = `${The(end)} reads ${cause}, but its Tx FIFO is not empty yet, so it carries on: it ${moves(end, before)}.`;
  return { rule: 'disconnect-header', text };
}

function smStory(end: End, before: FactsBefore, loss: string): Draft {
  const { err, ver } = HEADER_LAYOUTS.sm;
  const version = readField(before.seen, ver);
  const cause = `version ${version} from ${the(end.peer)}`;
  if (readField(before.seen, err) !== 0) {
    const reaction = before.state === 'OPEN' ? `starts over${loss} and posts` : 'posts';
    const text = `${The(end)} finds ${the(end.peer)}’s error flag set, so it ${reaction} version 0.`;
    return { rule: 'sm-error-flag', tone: 'warning', text };
  }
  if (before.state !== 'CONNECT') {
    return version === 0 ? leftConnection(end, 'sm-reset', cause, loss) : exchange(end, before);
  }
  if (end.state === 'OPEN') return opened(end, before, 'sm-handshake', `${cause}, the same as its own`, loss);
  if (end.local === 0) {
    return {
      rule: 'sm-follower',
      text: `${The(end)} follows the host, which has not announced version 1, so it stays at version 0.`,
    };
  }
  const reaction =
    version === 0
      ? `so it may announce version ${end.remote}`
      : 'but has not yet seen version 0, so it keeps asking for a fresh start';
  return { rule: 'sm-handshake', text: `${The(end)} reads ${cause}, ${reaction}.` };
}

export function processStep(end: End, before: FactsBefore, result: ResultCode): Draft {
  const dropped = before.queued.slice(0, growth(end, before, 'tx_dropped'));
  const loss = dropped.length > 0 ? `, drops ${messages(dropped)}` : '';
  const story = end.fault
    ? rejection(end, end.fault, before, loss)
    : (isSm(end) ? smStory : pfVfStory)(end, before, loss);
  const { name, state } = end;
  const posted = posting(end);
  return {
    ...story,
    detail: { kind: 'process', end: name, result, state, header: posted.header, posted, dropped },
  };
}

export function refusedProcessStep(end: End, result: ResultCode): Draft {
  const detail = {
    kind: 'process' as const,
    end: end.name,
    result,
    state: end.state,
    header: ownHeader(end),
    dropped: [],
  };
  if (result === 'OK') {
    return {
      rule: 'closed-does-nothing',
      text: `${The(end)} is CLOSED, so the process call touches nothing.`,
      detail,
    };
  }
  const text = `${The(end)} is still inside the process call that runs this handler, so another one returns BUSY.`;
  return { rule: 'process-busy', tone: 'warning', text, detail };
}
