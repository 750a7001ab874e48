import type { Narrator, RuleTable } from '../engine.ts';
import type { OppDetail } from './detail.ts';

/** The rules that the OPP engine's steps name, each with its evidence. */
export const RULES = {
  board: 'modelled',
  'sorted-table': 'recorded',
  'unresolved-source': 'modelled',

  'no-binding': 'recorded',
  'v1-pairs': 'recorded',
  'v2-nodes': 'recorded',
  'node-status': 'recorded',
  'opp-key': 'recorded',
  'opp-voltages': 'recorded',
  'table-lost': 'recorded',
  'empty-table': 'recorded',
  'probe-defer': 'recorded',
  duplicates: 'recorded',

  count: 'recorded',
  'find-exact': 'recorded',
  'find-ceil': 'recorded',
  'find-floor': 'recorded',
  getters: 'recorded',
  'no-table': 'recorded',
  latency: 'recorded',
  'suspend-opp': 'recorded',

  availability: 'recorded',
  'dynamic-add': 'recorded',
  remove: 'recorded',
  'adjust-voltage': 'recorded',
  notifiers: 'recorded',

  supplies: 'recorded',
  'regulator-check': 'recorded',
  'stand-in-regulator': 'modelled',
  'stand-in-clock': 'modelled',

  'rate-target': 'recorded',
  'rate-order': 'recorded',
  'rate-failure': 'recorded',
  'rate-zero': 'recorded',
  'injected-fault': 'modelled',

  'supported-hw': 'recorded',
  'named-voltages': 'recorded',
  'configure-first': 'recorded',

  'opp-shared': 'recorded',
  'table-lifetime': 'recorded',
  pinned: 'recorded',

  'several-clocks': 'recorded',
  bandwidth: 'recorded',
  'required-opps': 'recorded',
  'undefined-behaviour': 'recorded',
} as const satisfies RuleTable;

export type Rule = keyof typeof RULES;
export type OppNarrator = Narrator<Rule, OppDetail>;
