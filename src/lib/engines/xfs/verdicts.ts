import type { Tone } from '../engine.ts';

/**
 * What became of an option. `altered` means that it was accepted but does something other than it says,
 * and `unread` that the call ended before its turn.
 */
export type Verdict = 'accepted' | 'deprecated' | 'overridden' | 'altered' | 'ignored' | 'refused' | 'unread';

/** The verdict on one option. */
export interface OptionVerdict {
  option: string;
  /** Who reads it: mount(8) alone, the kernel's common code as a flag, or XFS. */
  reader: 'mount' | 'flag' | 'xfs';
  verdict: Verdict;
  reason: string;
  /** The id of the rule that decided. */
  rule: string;
}

export const VERDICT_TONES: Readonly<Record<Verdict, Tone>> = {
  accepted: 'good',
  deprecated: 'warning',
  overridden: 'neutral',
  altered: 'warning',
  ignored: 'warning',
  refused: 'error',
  unread: 'neutral',
};
