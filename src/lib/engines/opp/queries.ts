import { counted, grouped, hertz } from '../../text/phrases.ts';
import type { Device } from './board/device.ts';
import { type Errno, LEVEL_UNSET } from './constants.ts';
import type { Core } from './core.ts';
import { code } from './journal.ts';
import type { TableCall } from './kernels/traits.ts';
import { described } from './narration.ts';
import type { OppInfo } from './points.ts';
import { type Entry, NO_SUPPLY, type Table } from './table.ts';
import { bandwidth } from './units.ts';

/** The device's table, or the error of a call that finds none. */
export function findTable(
  core: Core,
  device: Device | null,
  call: TableCall,
  outcome?: string,
): Table | Errno {
  const table = device && core.tableOf(device);
  if (table) return table;
  const { journal, traits } = core;
  const errno = device ? 'ENODEV' : 'EINVAL';
  const name = device?.name ?? '(NULL device *)';
  const early = device ? undefined : traits.nullDevice[call];
  const message = early ? (['error', early] as const) : traits.withoutTable[call]?.(code(errno));
  if (!device && !early) journal.error('core: _find_opp_table: Invalid parameters');
  if (message) journal[message[0]](`${name}: ${message[1]}`);
  if (!device && call === 'unload') journal.backtrace(traits.removesTable);
  const why = device ? `The kernel has no OPP table for ${name}` : 'The device is a null pointer';
  journal.say('no-table', 'error', () => `${why}, so the call ${outcome ?? `returns ${errno}`}.`);
  return errno;
}

export interface Search {
  by: 'hz' | 'level' | 'kBps';
  match: 'exact' | 'ceil' | 'floor';
  value: number;
  /** For a bandwidth, the interconnect path. */
  path?: number;
  available?: boolean;
}

const MEASURES: Record<
  Search['by'],
  { of: (entry: Entry, path: number) => number; text: (value: number) => string }
> = {
  hz: { of: (entry) => entry.hz, text: hertz },
  level: { of: (entry) => entry.level ?? LEVEL_UNSET, text: (level) => `level ${level}` },
  kBps: { of: (entry, path) => entry.peakKBps[path] ?? 0, text: bandwidth },
};

const MATCHES = {
  exact: { call: 'findExact', words: 'at exactly', which: 'first' },
  ceil: { call: 'findCeil', words: 'at or above', which: 'first' },
  floor: { call: 'findFloor', words: 'at or below', which: 'last' },
} as const;

function matchIn(table: Table, { by, match, value, path = 0, available = true }: Search): Entry | undefined {
  const entries = table.entries.filter((entry) => entry.isAvailable === available);
  const measure = (entry: Entry): number => MEASURES[by].of(entry, path);
  if (match === 'exact') return entries.find((entry) => measure(entry) === value);
  if (match === 'ceil') return entries.find((entry) => measure(entry) >= value);
  const above = entries.findIndex((entry) => measure(entry) > value);
  return above < 0 ? entries.at(-1) : entries[above - 1];
}

export function search(core: Core, device: Device | null, wanted: Search): Entry | Errno {
  const { journal } = core;
  const { by, match, value, path = 0, available = true } = wanted;
  const { call, words, which } = MATCHES[match];
  const table = findTable(core, device, call);
  if (typeof table === 'string') return table;
  if (by === 'hz' && core.lacksSingleClock(table)) return core.refuseSeveralClocks();
  if (by === 'kBps' && path >= table.paths) {
    return journal.refuse('bandwidth', 'EINVAL', () => `The table has no interconnect path ${path}`);
  }
  const entry = matchIn(table, wanted);
  if (by === 'level' && match === 'ceil' && entry?.level === null) {
    journal.error(`${device?.name}: dev_pm_opp_find_level_ceil: OPP levels aren't available`);
    return journal.refuse('find-ceil', 'ENODEV', () => 'The search lands on an OPP that has no level');
  }
  const text = (): string => {
    const [kind, where] = [available ? 'available' : 'unavailable', `${words} ${MEASURES[by].text(value)}`];
    return entry
      ? `The ${which} ${kind} OPP ${where} is ${described(entry)}.`
      : `No ${kind} OPP lies ${where}, so the search returns ERANGE.`;
  };
  journal.say(`find-${match}`, entry ? 'good' : 'error', text, {
    kind: 'search',
    by,
    value,
    point: entry?.id ?? null,
  });
  return entry ?? 'ERANGE';
}

const GETTERS = {
  hz: { name: undefined, text: (hz: number): string => `The OPP's frequency reads as ${hertz(hz)}.` },
  uv: {
    name: 'dev_pm_opp_get_voltage',
    text: (uv: number): string => `The OPP's voltage reads as ${grouped(uv)} µV.`,
  },
  turbo: {
    name: 'dev_pm_opp_is_turbo',
    text: (turbo: number): string => `The OPP is ${turbo ? 'a' : 'no'} turbo OPP.`,
  },
};

/** Reads one field as the kernel's getter does. A refusal gives 0. */
export function get(
  { journal, traits }: Core,
  opp: Pick<OppInfo, 'hz' | 'uv' | 'turbo' | 'available'> | null,
  field: keyof typeof GETTERS,
): number {
  const { name = traits.getsFrequency, text } = GETTERS[field];
  if (opp && (opp.available || field === 'uv' || (field === 'hz' && traits.readsUnavailableFrequency))) {
    journal.say('getters', 'neutral', () => text(Number(opp[field])));
    return Number(opp[field]);
  }
  journal.error(`core: ${name}: Invalid parameters`);
  const refused = opp ? 'an unavailable OPP' : 'a null pointer';
  journal.say(
    'getters',
    'error',
    () => `The getter ${name} refuses ${refused}, and gives ${field === 'turbo' ? 'false' : 0}.`,
  );
  return 0;
}

export function count(core: Core, device: Device | null): number | Errno {
  const table = findTable(core, device, 'count');
  if (typeof table === 'string') return table;
  const { length } = table.available;
  const text = (): string =>
    length === table.size
      ? `The count is ${length}: every OPP in the table of ${device?.name} is available.`
      : `The count is ${length}: the table of ${device?.name} has ${counted(table.size, 'OPP')}, but only available ones count.`;
  core.journal.say('count', 'neutral', text);
  return length;
}

export function clockLatency(core: Core, device: Device | null): number {
  const table = findTable(core, device, 'other', 'returns 0');
  if (typeof table === 'string') return 0;
  const ns = table.clockLatencyNs;
  core.journal.say(
    'latency',
    'neutral',
    () => `The clock needs up to ${grouped(ns)} ns, the longest latency that this table has seen.`,
  );
  return ns;
}

export function voltLatency(core: Core, device: Device | null): number {
  const { journal, traits } = core;
  const table = findTable(core, device, 'other', 'returns 0');
  if (typeof table === 'string') return 0;
  let ns = 0;
  for (const [index, { regulator }] of table.consumers.entries()) {
    const supplies = table.available.map((entry) => entry.supplies[index] ?? NO_SUPPLY);
    const highest = supplies.reduce((most, { maxUv }) => Math.max(most, maxUv), 0);
    const lowest = supplies.reduce((least, { minUv }) => Math.min(least, minUv), Infinity);
    const span = supplies.length > 0 ? Math.abs(highest - lowest) : traits.emptySpanUv;
    const ramp = regulator.info.rampUvPerUs;
    if (ramp > 0) ns += 1000 * Math.ceil(span / ramp);
  }
  const text = (): string =>
    table.supplies
      ? `The voltage needs up to ${grouped(ns)} ns to cross the whole span of the available OPPs.`
      : 'The table has no supply, so the voltage latency is 0 ns.';
  journal.modelled(() => journal.say('latency', 'neutral', text), traits.modelsHardware);
  return ns;
}

/** Null where the kernel would read freed memory. */
export function suspendFrequency(core: Core, device: Device | null): number | null {
  const table = findTable(core, device, 'other', 'returns 0');
  if (typeof table === 'string') return 0;
  const entry = core.suspendOpp(table);
  if (table.suspend?.isFreed) return null;
  const text = (): string => {
    if (!entry) return 'No node has opp-suspend, so the suspend frequency is 0.';
    return `The suspend OPP is ${described(entry)}${entry.off ? ', but it is unavailable, so the answer is 0' : ''}.`;
  };
  core.journal.say(
    'suspend-opp',
    entry?.off ? 'warning' : 'neutral',
    text,
    entry && { kind: 'point', point: entry.id },
  );
  return entry?.isAvailable ? entry.hz : 0;
}
