import type { KernelVersion } from '../../engine.ts';

/** The calls that start by finding the device's table. */
export type TableCall =
  | 'count'
  | 'findExact'
  | 'findCeil'
  | 'findFloor'
  | 'availability'
  | 'adjust'
  | 'setRate'
  | 'put'
  | 'unload'
  | 'other';

/** The level and the text of a log line, for an error number. */
type Message = (code: number) => ['error' | 'warn', string];

/** The small differences between the kernels. The large ones are in the folders beside this file. */
export interface Traits {
  version: KernelVersion;
  /** Whether clocks and regulators are our model of TI's domain layer, and not the kernel's own code. */
  modelsHardware: boolean;
  /** The level of an OPP from `add` or a v1 pair. */
  simpleLevel: number | null;
  /** Function names, as the log has them. */
  findsDuplicates: string;
  removesTable: string;
  getsFrequency: string;
  readsUnavailableFrequency: boolean;
  /** Whether enabling or disabling puts a copy in the OPP's place, and frees the original. */
  copiesOnToggle: boolean;
  /** The voltage span of a table in which nothing is available. */
  emptySpanUv: number;
  withoutTable: Partial<Record<TableCall, Message>>;
  /** What is logged for a null device by the calls that notice it before they look for a table. */
  nullDevice: Partial<Record<TableCall, string>>;
}

const noTable =
  (inFunction: string): Message =>
  (code) => ['error', `${inFunction}: OPP table not found (${code})`];

const noOpp =
  (inFunction: string): Message =>
  (code) => ['warn', `${inFunction}: Device OPP not found (${code})`];

export const TRAITS: Record<KernelVersion, Traits> = {
  '4.4': {
    version: '4.4',
    modelsHardware: true,
    simpleLevel: null,
    findsDuplicates: '_opp_add',
    removesTable: 'dev_pm_opp_of_remove_table',
    getsFrequency: 'dev_pm_opp_get_freq',
    readsUnavailableFrequency: false,
    copiesOnToggle: true,
    emptySpanUv: 0,
    withoutTable: {
      count: noTable('dev_pm_opp_get_opp_count'),
      findExact: noTable('dev_pm_opp_find_freq_exact'),
      availability: noOpp('_opp_set_availability'),
      setRate: () => ['error', "dev_pm_opp_set_rate: device opp doesn't exist"],
      put: (code) => ['error', `Failed to find opp_table: ${code}`],
    },
    nullDevice: {
      findCeil: 'dev_pm_opp_find_freq_ceil: Invalid argument freq=<pointer>',
      findFloor: 'dev_pm_opp_find_freq_floor: Invalid argument freq=<pointer>',
    },
  },
  '6.12': {
    version: '6.12',
    modelsHardware: false,
    simpleLevel: 0,
    findsDuplicates: '_opp_is_duplicate',
    removesTable: 'dev_pm_opp_remove_table',
    getsFrequency: 'dev_pm_opp_get_freq_indexed',
    readsUnavailableFrequency: true,
    copiesOnToggle: false,
    emptySpanUv: 1,
    withoutTable: {
      findExact: noTable('_find_key'),
      findCeil: noTable('_find_key'),
      findFloor: noTable('_find_key'),
      availability: noOpp('_opp_set_availability'),
      adjust: noOpp('dev_pm_opp_adjust_voltage'),
      setRate: () => ['error', "dev_pm_opp_set_rate: device's opp table doesn't exist"],
    },
    nullDevice: {},
  },
};
