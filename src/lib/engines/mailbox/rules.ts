import type { Narrator, RuleTable, StepDraft } from '../engine.ts';
import type { MailboxDetail } from './detail.ts';

/** The rules that the mailbox's steps name, each with its evidence. */
export const RULES = {
  'shared-memory': 'modelled',
  doorbells: 'modelled',
  pump: 'modelled',
  'memory-fault': 'modelled',
  'doorbell-fault': 'modelled',
  'end-reset': 'recorded',

  connect: 'recorded',
  'connect-busy': 'recorded',
  'closed-does-nothing': 'recorded',
  'process-busy': 'recorded',
  opening: 'recorded',
  'size-negotiation': 'recorded',
  'connect-restarts': 'recorded',
  'connect-waits': 'recorded',

  append: 'recorded',
  'send-needs-link': 'recorded',
  offer: 'recorded',
  take: 'recorded',
  acknowledge: 'recorded',
  'idle-poll': 'recorded',
  'message-too-long': 'recorded',

  'header-reserved': 'recorded',
  'header-type': 'recorded',
  'header-size': 'recorded',
  'header-head': 'recorded',
  'header-tail': 'recorded',

  'crc-check': 'recorded',
  'crc-stray-read': 'modelled',
  'error-restarts': 'recorded',

  'send-retries': 'recorded',
  'send-gives-up': 'recorded',
  'timeout-expired': 'recorded',
  disconnect: 'recorded',
  'disconnect-header': 'recorded',
  'disconnect-ends': 'recorded',

  'sm-connect': 'recorded',
  'sm-handshake': 'recorded',
  'sm-follower': 'modelled',
  'sm-validation': 'recorded',
  'sm-error-flag': 'recorded',
  'sm-reset': 'recorded',
  'sm-whole-messages': 'recorded',

  dispatch: 'recorded',
  'tlv-parse': 'recorded',
  'handler-result': 'recorded',
  'handler-table': 'recorded',
  'self-test': 'recorded',
} as const satisfies RuleTable;

export type Rule = keyof typeof RULES;
export type Draft = StepDraft<Rule, MailboxDetail>;
export type MailboxNarrator = Narrator<Rule, MailboxDetail>;
