import { cell } from '../../devicetree/tree.ts';
import type { Device } from './board/device.ts';
import type { Clock, Consumer } from './board/hardware.ts';
import type { Written } from './board/written.ts';
import type { Cause } from './causes.ts';
import { LEVEL_UNSET } from './constants.ts';
import { OrderedList } from './ordered-list.ts';

/** What an OPP asks of one supply. Whatever is not given is 0. */
export interface Supply {
  /** The target voltage. */
  uv: number;
  minUv: number;
  maxUv: number;
  ua: number;
  uw: number;
}

export const NO_SUPPLY: Readonly<Supply> = { uv: 0, minUv: 0, maxUv: 0, ua: 0, uw: 0 };

/** One OPP in the kernel's memory. */
export class Entry {
  /** Absent for a dynamic OPP. */
  readonly written: Written | undefined;
  readonly id: string;
  rates: number[];
  supplies: Supply[] = [{ ...NO_SUPPLY }];
  peakKBps: number[] = [];
  avgKBps: number[] = [];
  level: number | null = null;
  latencyNs: number = 0;
  turbo: boolean = false;
  suspend: boolean = false;
  /** Why it is unavailable. */
  off: Cause | undefined = undefined;
  /** Its required OPP in each required table. */
  required: (Entry | undefined)[] = [];
  /** The table that it is in, until it is freed. */
  table: Table | undefined = undefined;
  /** How many things keep it in memory even if it is removed. */
  pins: number = 0;
  isRemoved: boolean = false;

  constructor(rates: number[], written?: Written) {
    this.rates = rates;
    this.written = written;
    this.id = written?.id ?? `dynamic#${rates[0]}`;
  }

  get hz(): number {
    return this.rates[0];
  }

  get isAvailable(): boolean {
    return this.off === undefined;
  }
}

/** Frequencies, then peak bandwidths, then the level. */
export function compareKeys(a: Entry, b: Entry): number {
  for (const part of ['rates', 'peakKBps'] as const) {
    for (let at = 0; at < Math.max(a[part].length, b[part].length); at++) {
      const difference = (a[part][at] ?? 0) - (b[part][at] ?? 0);
      if (difference !== 0) return difference;
    }
  }
  return (a.level ?? LEVEL_UNSET) - (b.level ?? LEVEL_UNSET);
}

/** What came of one pass over the OPPs that the tree has for a device. */
export class Reading {
  /** Each OPP that was reached: what it became, or why it was left out. */
  readonly outcomes: Map<Written, Entry | Cause> = new Map();
  /** Why the load failed, with the OPP to blame if there is one. */
  failure: { cause: Cause; culprit?: Written } | undefined = undefined;
}

export type Setting = 'supportedHw' | 'propName' | 'supplies' | 'clocks';

export class Table {
  readonly maker: Device;
  readonly devices: Device[];

  readonly notifiers: Device[] = [];
  readonly tolerance: number;
  clockLatencyNs: number;
  /** Cleared when OPPs inherit levels after they were put in order, since they are not sorted again. */
  isSorted: boolean = true;
  reading: Reading | undefined = undefined;
  supportedHw: number[] | undefined = undefined;
  propName: string | undefined = undefined;
  supplies: Consumer[] | undefined = undefined;
  clocks: string[] | undefined = undefined;
  /** How many supplies each OPP describes, once that is known. */
  supplyCount: number | undefined = undefined;
  clock: Clock | undefined = undefined;
  paths: number = 0;
  suspend: { entry: Entry; isFreed: boolean } | undefined = undefined;
  current: Entry | undefined = undefined;
  /** How many OPPs it has. */
  size: number = 0;
  #list: OrderedList<Entry> = new OrderedList();
  #entries: Entry[] | undefined = undefined;
  #hasGaps: boolean = false;

  constructor(maker: Device) {
    this.maker = maker;
    this.devices = [maker];
    this.tolerance = (maker.node && cell(maker.node, 'voltage-tolerance')) ?? 0;
    this.clockLatencyNs = (maker.node && cell(maker.node, 'clock-latency')) ?? 0;
  }

  get entries(): Entry[] {
    return (this.#entries ??= this.#list.items.filter(({ table }) => table));
  }

  /** Puts an OPP before the first whose key is not below its own. If that key is the same, it returns that OPP instead. */
  enter(entry: Entry): Entry | undefined {
    if (this.#hasGaps) this.#list = new OrderedList(this.entries);
    this.#hasGaps = false;
    const twin = this.#list.insert(entry, compareKeys, (other) =>
      this.isSorted ? compareKeys(other, entry) < 0 : other.hz < entry.hz,
    );
    if (twin) return twin;
    entry.table = this;
    this.size++;
    this.#entries = undefined;
    return undefined;
  }

  /** The gap is closed when the next OPP enters, so that emptying a large table takes one pass. */
  drop(entry: Entry): void {
    entry.table = undefined;
    this.size--;
    this.#entries = undefined;
    this.#hasGaps = true;
  }

  get available(): Entry[] {
    return this.entries.filter((entry) => entry.isAvailable);
  }

  /** The regulators that its OPPs describe. */
  get consumers(): Consumer[] {
    return this.supplies?.slice(0, this.supplyCount) ?? [];
  }

  withHz(hz: number): Entry | undefined {
    return this.entries.find((entry) => entry.hz === hz);
  }

  ceiling(hz: number): Entry | undefined {
    return this.entries.find((entry) => entry.isAvailable && entry.hz >= hz);
  }
}
