import { counted, hertz, hex, listed, shortened } from '../../text/phrases.ts';
import type { RegulatorInfo } from './board/hardware.ts';
import type { Rule } from './rules.ts';
import { voltRange, volts } from './units.ts';

interface Facts {
  unread: object;
  unresolved: { texts: string[] };
  removed: object;
  'table-destroyed': object;
  disabled: object;
  status: { status: string };
  'hw-not-set': { masks: number[] };
  /** `ignored` counts further cells that this kernel does not read. */
  'hw-mismatch': { masks: number[]; versions: number[]; ignored?: number };
  /** `masks` is null if the node has no `opp-supported-hw`. */
  'hw-malformed': { masks: number[] | null; versions: number[] };
  regulator: { supply: string; minUv: number; maxUv: number; regulator: RegulatorInfo };
  'required-unavailable': { required: string };
  'required-missing': { index: number; required: string | null };
  duplicate: { other: string };
  conflict: { other: string; hz: number; uv: number; otherUv: number; otherAvailable: boolean };
  'odd-pairs': { cells: number };
  'no-key': { accepted: string[] };
  'hz-size': { bytes: number; clocks: number };
  'several-clocks': object;
  'bandwidth-count': { property: string; values: number; paths: number };
  'voltage-missing': { propName: string | null };
  'supply-size': { property: string; bytes: number; supplies: number };
  deferred: { provider: string };
}

/** Why an OPP is not available, as data. */
export type Cause = { [Kind in keyof Facts]: { kind: Kind } & Facts[Kind] }[keyof Facts];

const cellsText = (values: number[]): string =>
  shortened(`<${values.map((value) => hex(value)).join(' ')}>`, 80);

function whyNotMade({ minUv, maxUv, regulator }: Facts['regulator']): string {
  if (maxUv === 0) return `it gives no voltage, and ${regulator.name} cannot make 0 V`;
  if (minUv > maxUv) {
    return `its minimum of ${volts(minUv)} is above its maximum of ${volts(maxUv)} (the order is target, minimum, maximum)`;
  }
  const needs = `it needs ${voltRange(minUv, maxUv)} and ${regulator.name}`;
  if (regulator.minUv === regulator.maxUv) return `${needs} is fixed at ${volts(regulator.minUv)}`;
  if (minUv > regulator.maxUv) return `${needs} stops at ${volts(regulator.maxUv)}`;
  if (maxUv < regulator.minUv) return `${needs} goes no lower than ${volts(regulator.minUv)}`;
  return `${needs} has no step there: it moves by ${regulator.stepUv / 1000} mV from ${volts(regulator.minUv)}`;
}

function whyWrongSize({ property, bytes, supplies }: Facts['supply-size']): string {
  if (bytes % 4 !== 0)
    return `its ${property} is ${counted(bytes, 'byte')} long, which is not a whole number of cells`;
  const has = `its ${property} has ${counted(bytes / 4, 'cell')}`;
  if (supplies === 0) return `${has}, but the first OPP has no voltage, so the kernel expects none`;
  const wanted = property.startsWith('opp-microvolt') ? `${supplies} or ${3 * supplies}` : supplies;
  return `${has}, where the kernel expects ${wanted} for ${counted(supplies, 'supply', 'supplies')}`;
}

/** For each cause, its rule and a clause that follows "because". */
const CAUSES: { [Kind in keyof Facts]: [Rule, (facts: Facts[Kind]) => string] } = {
  unread: ['board', () => 'no driver has loaded this table yet'],
  unresolved: [
    'unresolved-source',
    ({ texts }) =>
      `it depends on ${shortened(listed([...new Set(texts)]), 120)}, which these files do not define`,
  ],
  removed: ['remove', () => 'a driver removed it'],
  'table-destroyed': ['table-lifetime', () => 'its table was destroyed'],
  disabled: ['availability', () => 'a driver disabled it'],
  status: ['node-status', ({ status }) => `its status is "${shortened(status)}"`],
  'hw-not-set': [
    'supported-hw',
    ({ masks }) => `it has opp-supported-hw = ${cellsText(masks)} and the driver gave no chip version`,
  ],
  'hw-mismatch': [
    'supported-hw',
    ({ masks, versions, ignored }) =>
      `${ignored ? `this kernel reads only the start of its opp-supported-hw, and ` : 'its opp-supported-hw = '}${cellsText(masks)} does not match the chip version ${cellsText(versions)}`,
  ],
  'hw-malformed': [
    'supported-hw',
    ({ masks, versions }) =>
      masks
        ? `its opp-supported-hw has ${counted(masks.length, 'cell')}, which does not fit a chip version of ${counted(versions.length, 'number')}`
        : 'the driver gave a chip version and it has no opp-supported-hw',
  ],
  regulator: ['regulator-check', whyNotMade],
  'required-unavailable': [
    'required-opps',
    ({ required }) => `it requires ${required}, which is unavailable`,
  ],
  'required-missing': [
    'required-opps',
    ({ index, required }) =>
      required
        ? `it requires ${required}, which is not in the required table`
        : `its required-opps lacks entry ${index + 1}, which the first OPP has`,
  ],
  duplicate: ['duplicates', ({ other }) => `it repeats ${other} exactly`],
  conflict: [
    'duplicates',
    ({ other, hz, uv, otherUv, otherAvailable }) =>
      `it has the same ${hz ? `frequency (${hertz(hz)})` : 'key'} as ${other}, ` +
      (otherAvailable ? `but asks for ${volts(uv)} instead of ${volts(otherUv)}` : 'which is unavailable'),
  ],
  'odd-pairs': [
    'v1-pairs',
    ({ cells }) => `operating-points has ${counted(cells, 'cell')}, which cannot be pairs of kHz and µV`,
  ],
  'no-key': ['opp-key', ({ accepted }) => `it has no ${listed(accepted, 'or')}`],
  'hz-size': [
    'opp-key',
    ({ bytes, clocks }) =>
      bytes < 8
        ? `its opp-hz has ${8 * bytes} bits instead of 64 (write /bits/ 64 before the value)`
        : `its opp-hz has ${counted(bytes >> 3, 'value')} for ${counted(clocks, 'clock')}`,
  ],
  'several-clocks': [
    'several-clocks',
    () => 'the table has several clocks, so one frequency cannot name an OPP',
  ],
  'bandwidth-count': [
    'bandwidth',
    ({ property, values, paths }) =>
      `its ${property} has ${counted(values, 'value')} and the table has ${counted(paths, 'interconnect path')}`,
  ],
  'voltage-missing': [
    'opp-voltages',
    ({ propName }) =>
      `it has no ${propName === null ? '' : `opp-microvolt-${propName} or `}opp-microvolt, which the first OPP of a table with a supply needs`,
  ],
  'supply-size': ['opp-voltages', whyWrongSize],
  deferred: ['probe-defer', ({ provider }) => `${provider} has no driver yet`],
};

export function ruleOf(cause: Cause): Rule {
  return CAUSES[cause.kind][0];
}

export function because(cause: Cause): string {
  return (CAUSES[cause.kind][1] as (facts: Cause) => string)(cause);
}
