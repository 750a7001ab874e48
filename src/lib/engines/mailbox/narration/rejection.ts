import { hex } from '../../../text/phrases.ts';
import { crcOfHeader } from '../crc.ts';
import type { End } from '../end.ts';
import { HEADER_LAYOUTS, readField } from '../header.ts';
import type { Draft, Rule } from '../rules.ts';
import { type Fault, FAULTS } from '../validation.ts';
import type { FactsBefore } from './process.ts';
import { dwords, isSm, The, the } from './words.ts';

/** The rule behind a fault, and what the end found. */
function finding(end: End, fault: Fault, before: FactsBefore): [Rule, string] {
  const { seen } = before;
  const { upper, type, rsvd0 } = HEADER_LAYOUTS.pfvf;
  const layout = HEADER_LAYOUTS[isSm(end) ? 'sm' : 'pfvf'];
  const [head, tail] = [readField(seen, layout.head), readField(seen, layout.tail)];
  const theirs = `${the(end.peer)}’s header`;
  const range = `outside 1 to ${end.geometry.lastIndex}`;
  switch (fault) {
    case 'reservedBits':
      return ['header-reserved', `finds ${hex(readField(seen, rsvd0))} in the reserved bits of ${theirs}`];
    case 'unknownType':
      return seen === 0
        ? ['header-type', `finds ${theirs} zeroed, and 0 is not a header type`]
        : ['header-type', `finds type ${hex(readField(seen, type))} in ${theirs}, which is none of the four`];
    case 'badConnectSize':
      return [
        'header-size',
        `is asked for size ${readField(seen, upper)}, which is not one of 7, 15, 31 and so on`,
      ];
    case 'headOutOfRange':
      return ['header-head', `finds head ${head} in ${theirs}, ${range}`];
    case 'headOutsideWindow':
      return [
        'header-head',
        `finds head ${head} in ${theirs}, which acknowledges dwords that were not on offer`,
      ];
    case 'tailOutOfRange':
      return ['header-tail', `finds tail ${tail} in ${theirs}, ${range}`];
    case 'tailTooFar':
      return [
        'header-tail',
        `finds tail ${tail} in ${theirs}, more than a ring away from its own head ${before.head}`,
      ];
    case 'tailNotZero':
      return ['header-tail', `finds tail ${tail} in a connect or error header, where it must be 0`];
    case 'disconnectWithUnreadData':
      return [
        'header-tail',
        `finds a disconnect header whose tail ${tail} is not its own head ${before.head}`,
      ];
    case 'disconnectInMidMessage':
      return ['disconnect-header', 'finds a disconnect header while it holds only part of a message'];
    case 'unknownVersion':
      return [
        'sm-validation',
        `finds version ${readField(seen, HEADER_LAYOUTS.sm.ver)}, but knows only 0 and 1`,
      ];
    case 'messageTooLong':
      return [
        'message-too-long',
        `finds the start of a message longer than its limit of ${dwords(before.maxSize)}`,
      ];
    case 'crcMismatch': {
      const computed = hex(crcOfHeader(end.remote, seen & 0xffff), 4);
      const mismatch = `finds a bad CRC: it computes ${computed}, but ${theirs} says ${hex(readField(seen, upper), 4)}`;
      return end.rx.held === end.rx.size && end.headLen > 0
        ? [
            'crc-stray-read',
            `fills its Rx FIFO to the last dword, which makes the driver checksum stray memory, and ${mismatch}`,
          ]
        : ['crc-check', mismatch];
    }
  }
}

export function rejection(end: End, fault: Fault, before: FactsBefore, loss: string): Draft {
  const [rule, found] = finding(end, fault, before);
  if (!isSm(end)) {
    const article = fault === 'reservedBits' ? 'an' : 'a';
    const text = `${The(end)} ${found}, so it posts ${article} ${FAULTS[fault]} error header and leaves the recovery to ${the(end.peer)}.`;
    return { rule, tone: 'error', text };
  }
  return {
    rule: fault === 'messageTooLong' ? rule : 'sm-validation',
    tone: 'error',
    text: `${The(end)} ${found}, so it returns ${FAULTS[fault]}${loss} and falls back to version 0 with the error flag set.`,
  };
}
