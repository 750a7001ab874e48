import type { Narrator, RuleTable, StepDraft } from '../engine.ts';

/** The rules that XFS's steps name, each with its evidence. */
export const RULES = {
  machine: 'modelled',

  'fstab-line': 'recorded',
  'mount-keeps': 'recorded',
  'mount-flags': 'recorded',
  'mount-call': 'recorded',
  'atime-flags': 'recorded',
  'option-accepted': 'recorded',
  'last-word-wins': 'recorded',
  'flag-in-data': 'recorded',
  'proc-mounts': 'recorded',
  'mount-fails': 'recorded',

  'unknown-option': 'recorded',
  'removed-option': 'recorded',
  'deprecated-option': 'recorded',
  'switch-with-value': 'recorded',
  'value-syntax': 'recorded',
  'disk-features': 'recorded',
  'old-formats': 'recorded',
  'block-size': 'recorded',
  'not-xfs': 'recorded',
  attr2: 'recorded',
  'year-2038': 'recorded',

  'write-protected': 'recorded',
  'duplicate-uuid': 'recorded',
  'log-recovery': 'recorded',
  norecovery: 'recorded',
  'already-mounted': 'recorded',

  logbufs: 'recorded',
  logbsize: 'recorded',
  'extra-devices': 'recorded',
  'external-log': 'recorded',
  realtime: 'recorded',

  'stripe-options': 'recorded',
  'stripe-fits-disk': 'recorded',
  'stripe-is-saved': 'recorded',

  allocsize: 'recorded',
  largeio: 'recorded',
  inode32: 'recorded',
  discard: 'recorded',
  dax: 'recorded',

  'quota-check': 'recorded',
  'quota-needs-writing': 'recorded',
  'quota-limits': 'recorded',
  'quota-printed': 'recorded',

  'remount-starts-from': 'recorded',
  'remount-ignores': 'recorded',
  'remount-inode32': 'recorded',
  'remount-read-write': 'recorded',
  unmount: 'recorded',

  'sysctl-range': 'recorded',
  'sysctl-text': 'recorded',
  'sysctl-names': 'recorded',
  'sysctl-conf': 'recorded',
  'new-file-group': 'recorded',
  'new-file-mode': 'recorded',
  'inherited-flags': 'recorded',
  'create-refused': 'recorded',
} as const satisfies RuleTable;

/** What a step is about. */
export type XfsDetail =
  /** Positions in the `verdicts` of the call. */
  | { kind: 'options'; positions: number[] }
  /** A sysctl, with its line if it came from sysctl.conf. */
  | { kind: 'sysctl'; name: string; line?: number }
  | { kind: 'file' };

export type Rule = keyof typeof RULES;
export type Draft = StepDraft<Rule, XfsDetail>;
export type XfsNarrator = Narrator<Rule, XfsDetail>;
