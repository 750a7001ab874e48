import type { Evidence, Narrator, RuleTable, StepDraft } from '../engine.ts';
import type { V4l2Detail } from './detail.ts';

function rules<const Prefix extends string, const Number extends number>(
  prefix: Prefix,
  evidence: Evidence,
  numbers: readonly Number[],
): Record<`${Prefix}-${Number}`, Evidence> {
  const entries = numbers.map((number) => [`${prefix}-${number}`, evidence]);
  return Object.fromEntries(entries) as Record<`${Prefix}-${Number}`, Evidence>;
}

/** The rules that V4L2 steps name, each with its evidence. On a recorded device, every rule is `recorded`. */
export const RULES = {
  devices: 'modelled',
  'other-ioctls': 'modelled',
  'audio-inputs': 'modelled',
  streaming: 'modelled',
  ...rules('MOD', 'documented', [1, 2, 6, 8, 11, 15, 16, 17, 18, 19, 20, 21, 24, 25, 26]),
  ...rules('RAD', 'documented', [3, 5, 8]),
  ...rules('OUT', 'documented', [1, 2, 5, 7, 9]),
  ...rules('EFS', 'documented', [1, 2, 4]),
  ...rules('EFI', 'documented', [3, 4, 5]),
  ...rules('FI', 'documented', [1, 2, 3, 5, 7, 9]),
  ...rules('CORE', 'recorded', [5, 6, 7, 8, 10, 12, 13, 14, 15, 16, 17, 18, 19, 21]),
  ...rules('VIV', 'recorded', [4, 5, 6, 8, 9, 12, 14, 15, 16, 17]),
  ...rules('O76', 'recorded', [5, 8, 10]),
  ...rules('O56', 'recorded', [2, 5, 6, 8, 10]),
  ...rules('SCL', 'recorded', [5, 7]),
  ...rules('DEP', 'recorded', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18]),
  ...rules('CTL', 'recorded', [7, 8, 10, 17, 22]),
  ...rules('CTL', 'modelled', [2, 23]),
} as const satisfies RuleTable;

export type Rule = keyof typeof RULES;
export type Draft = StepDraft<Rule, V4l2Detail>;
export type V4l2Narrator = Narrator<Rule, V4l2Detail>;

/** What each departure goes against in the manual. */
export const DEPARTURES = {
  'DEP-1': 'MOD-20',
  'DEP-2': 'MOD-25, MOD-26',
  'DEP-3': 'MOD-12, OUT-7',
  'DEP-4': 'MOD-14, EFS-8, EFI-8, FI-12',
  'DEP-5': 'RAD-3',
  'DEP-6': 'RAD-2',
  'DEP-7': 'MOD-11, RAD-9',
  'DEP-8': 'OUT-8',
  'DEP-9': 'FI-2, FI-8, FI-10',
  'DEP-10': 'the purpose of TRY',
  'DEP-11': 'EFS-4, EFI-5',
  'DEP-12': 'FI-6',
  'DEP-13': 'FI-5',
  'DEP-14': 'EFI-4',
  'DEP-15': 'FI-4',
  'DEP-16': 'the purpose of TRY',
  'DEP-17': 'EFS-2',
  'DEP-18': 'EFS-4',
} as const satisfies Partial<Record<Rule, string>>;

export type Departure = keyof typeof DEPARTURES;
