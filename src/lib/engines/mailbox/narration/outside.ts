// What happens to a link from outside the driver: its hardware, the pump and injected faults.
import { counted, hex, listed } from '../../../text/phrases.ts';
import type { End } from '../end.ts';
import { type BitRange, HEADER_LAYOUTS } from '../header.ts';
import type { Draft } from '../rules.ts';
import type { Wire } from '../wire.ts';
import { dwords, isSm, The, the } from './words.ts';

export function introduction({ ends: [first, second], memory }: Wire): Draft {
  const text = `${The(first)} and ${the(second)} share ${dwords(memory.dwords.length)} of memory, half each, and both start CLOSED.`;
  return { rule: 'shared-memory', text };
}

export function nothingToPump({ ends }: Wire): Draft {
  const stalled = ends.find((end) => end.tx.used > 0);
  return stalled
    ? {
        rule: 'doorbells',
        tone: 'warning',
        text: `No end is interrupted, so nothing runs, though ${the(stalled)} still has ${dwords(stalled.tx.used)} to send.`,
      }
    : { rule: 'doorbells', text: 'No end is interrupted, so nothing runs.' };
}

export function pumpStopped(rounds: number): Draft {
  return {
    rule: 'pump',
    text: `The pump stops at its limit of ${counted(rounds, 'round')}, with a doorbell still pending.`,
  };
}

function ownerOf({ ends, geometry }: Wire, dword: number): End {
  return dword >= ends[0].headerAt && dword <= ends[0].headerAt + geometry.slots ? ends[0] : ends[1];
}

function whatLiesAt(wire: Wire, dword: number): string {
  const owner = ownerOf(wire, dword);
  if (dword === owner.headerAt) return `${the(owner)}’s header`;
  const message = wire.memory.messages[dword];
  return message === 0 ? `an unused slot of ${the(owner)}` : `a copy of part of message #${message}`;
}

export function flipped(wire: Wire, dword: number, bit: number): Draft {
  const owner = ownerOf(wire, dword);
  const fields: [string, BitRange][] = Object.entries(HEADER_LAYOUTS[isSm(owner) ? 'sm' : 'pfvf']);
  const field = dword === owner.headerAt && fields.find(([, { shift }]) => bit >= shift);
  const place = `${field ? `the ${field[0]} field of ` : ''}${whatLiesAt(wire, dword)}`;
  const now = wire.memory.dwords[dword];
  return {
    rule: 'memory-fault',
    tone: 'warning',
    text: `Bit ${bit} of dword ${dword} flips, in ${place}: ${hex(now ^ (1 << bit), 8)} becomes ${hex(now, 8)}, and neither end knows.`,
    detail: { kind: 'fault', end: owner.name, label: `bit ${bit} of dword ${dword} flips`, dword },
  };
}

export function poked(wire: Wire, dword: number, count: number): Draft {
  const label = count === 1 ? `dword ${dword}` : `dwords ${dword} to ${dword + count - 1}`;
  return {
    rule: 'memory-fault',
    tone: 'warning',
    text: `Something overwrites ${label}, ${count === 1 ? 'which is' : 'starting at'} ${whatLiesAt(wire, dword)}, and rings no doorbell.`,
    detail: { kind: 'fault', end: ownerOf(wire, dword).name, label: `${label} overwritten`, dword },
  };
}

export function doorbellFault(end: End, bells: string[], fate: 'lost' | 'forged'): Draft {
  const effect = end.isInterrupted ? 'it runs at the next pump' : 'nothing will make it look at the memory';
  const label = `${listed(bells)} ${fate}`;
  const fault =
    fate === 'lost'
      ? `loses any pending ${listed(bells, 'or')}`
      : `is given a forged ${listed(bells)} that ${the(end.peer)} never rang`;
  return {
    rule: 'doorbell-fault',
    tone: 'warning',
    text: `${The(end)} ${fault}, and ${effect}.`,
    detail: { kind: 'fault', end: end.name, label },
  };
}

export function wasReset(end: End): Draft {
  return {
    rule: 'end-reset',
    tone: 'warning',
    text: `${The(end)} restarts and forgets everything, while its old header stays in memory and ${the(end.peer)} is not told.`,
    detail: { kind: 'fault', end: end.name, label: 'restarts' },
  };
}

export function expired(end: End): Draft {
  const text = `${The(end)}’s timeout is set to 0, so its sends no longer wait and its disconnect polls only once.`;
  return { rule: 'timeout-expired', text };
}
