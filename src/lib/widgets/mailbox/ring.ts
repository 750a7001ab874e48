import type { MailboxSnapshot } from '../../engines/mailbox/index.ts';

/** Neighbouring slots of a ring that are drawn alike. */
export interface Run {
  /** The first of them, from 1. */
  slot: number;
  length: number;
  message: number;
  isOffered: boolean;
  isDamaged: boolean;
}

/** The used parts of the ring that one end writes. */
export function runsOf({ memory, ends }: MailboxSnapshot, side: number): Run[] {
  const { header, ring } = ends[side];
  const onOffer = new Set(ring.onOffer);
  const runs: Run[] = [];
  for (let slot = 1; slot < memory.dwords.length / 2; slot++) {
    const dword = header.at + slot;
    const message = memory.messages[dword];
    const [isOffered, isDamaged] = [onOffer.has(dword), memory.damage[dword] !== 0];
    const last = runs.at(-1);
    if (last?.message === message && last.isOffered === isOffered && last.isDamaged === isDamaged)
      last.length++;
    else runs.push({ slot, length: 1, message, isOffered, isDamaged });
  }
  return runs.filter(({ message, isDamaged }) => message !== 0 || isDamaged);
}
