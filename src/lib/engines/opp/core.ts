import type { Board } from './board/board.ts';
import type { Device } from './board/device.ts';
import type { Written } from './board/written.ts';
import type { Cause } from './causes.ts';
import type { Errno } from './constants.ts';
import type { OppEvent } from './detail.ts';
import type { Journal } from './journal.ts';
import type { Traits } from './kernels/traits.ts';
import { Entry, NO_SUPPLY, type Setting, type Table } from './table.ts';
import { keyText } from './units.ts';

/** An error with its cause. */
export interface Failure {
  errno: Errno;
  cause: Cause;
}

/** What a driver sets, by the name of the setting. */
export type Assignment =
  | { setting: 'supportedHw'; value: number[] }
  | { setting: 'propName'; value: string }
  | { setting: 'supplies' | 'clocks'; value: string[] };

/** What an OPP is called in a sentence. */
export const nameOf = (entry: Entry): string => entry.written?.node?.name ?? `the OPP at ${keyText(entry)}`;

/** What the OPP cores of both kernels have in common. Their differences are in `kernels/`. */
export abstract class Core<Held extends Table = Table> {
  readonly board: Board;
  readonly journal: Journal;
  readonly traits: Traits;
  /** Oldest first. */
  readonly tables: Set<Held> = new Set();

  constructor(board: Board, journal: Journal, traits: Traits) {
    this.board = board;
    this.journal = journal;
    this.traits = traits;
  }

  abstract tableOf(device: Device): Held | undefined;
  abstract load(device: Device): Errno | null;
  abstract unload(device: Device, table: Held): void;
  abstract add(device: Device, hz: number, uv: number): Errno | null;
  abstract remove(table: Held, entry: Entry): void;
  abstract set(device: Device, assignment: Assignment): Errno | null;
  abstract put(device: Device, table: Held, setting: Setting): void;
  abstract setRate(device: Device, table: Held, hz: number): Errno | null;
  /** Undoes every `set` on the table, as its drivers do when they unbind. */
  abstract putAll(table: Held): void;
  /** What keeps a table alive, in words. */
  abstract keepers(table: Held): string[];

  /** An OPP from a v1 pair or from a driver. */
  simpleEntry(table: Table, hz: number, uv: number, written?: Written): Entry {
    const entry = new Entry([hz], written);
    const slack = Math.floor((uv * table.tolerance) / 100);
    entry.supplies = [{ ...NO_SUPPLY, uv, minUv: uv - slack, maxUv: uv + slack }];
    entry.level = this.traits.simpleLevel;
    return entry;
  }

  /** Puts an OPP in its place, unless its key is taken. Then the cause is a `duplicate` or a `conflict`. */
  insert(device: Device, table: Table, entry: Entry): Cause | undefined {
    const twin = table.enter(entry);
    if (twin) return this.#clash(device, twin, entry);
    for (const [index, { name, regulator }] of table.consumers.entries()) {
      const { minUv, maxUv } = entry.supplies[index] ?? NO_SUPPLY;
      if (regulator.lowestIn(minUv, maxUv) !== undefined) continue;
      entry.off = { kind: 'regulator', supply: name, minUv, maxUv, regulator: { ...regulator.info } };
      this.journal.warn(
        `core: _opp_supported_by_regulators: OPP minuV: ${minUv} maxuV: ${maxUv}, not supported by regulator`,
      );
      this.journal.warn(`${device.name}: _opp_add: OPP not supported by regulators (${entry.hz})`);
      break;
    }
    return undefined;
  }

  #clash(device: Device, old: Entry, entry: Entry): Cause {
    const [uv, otherUv] = [entry.supplies[0].uv, old.supplies[0].uv];
    this.journal.warn(
      `${device.name}: ${this.traits.findsDuplicates}: duplicate OPPs detected. ` +
        `Existing: freq: ${old.hz}, volt: ${otherUv}, enabled: ${Number(old.isAvailable)}. ` +
        `New: freq: ${entry.hz}, volt: ${uv}, enabled: 1`,
    );
    const other = old.written?.name ?? 'an OPP that a driver added';
    if (old.isAvailable && uv === otherUv) return { kind: 'duplicate', other };
    return { kind: 'conflict', other, hz: entry.hz, uv, otherUv, otherAvailable: old.isAvailable };
  }

  /** Takes an OPP out of its table and out of memory. */
  free(table: Table, entry: Entry): void {
    table.drop(entry);
    entry.isRemoved = true;
    if (table.suspend?.entry === entry) table.suspend.isFreed = true;
    this.announce(table, 'remove', entry);
  }

  announce(table: Table, event: OppEvent, entry: Entry): void {
    for (const { name } of table.notifiers) {
      const text = (): string => `The notifier of ${name} hears "${event}" for ${nameOf(entry)}.`;
      this.journal.say('notifiers', 'neutral', text, { kind: 'event', device: name, event, hz: entry.hz });
    }
  }

  /** The table's suspend OPP, unless the kernel's pointer to it dangles. */
  suspendOpp(table: Table): Entry | undefined {
    if (!table.suspend?.isFreed) return table.suspend?.entry;
    const why = `The table still points at ${nameOf(table.suspend.entry)} as its suspend OPP, which has been freed`;
    this.journal.sayUndefined('use-after-free', why);
    return undefined;
  }

  /** Whether a frequency cannot name an OPP of this table. The kernel then warns. */
  lacksSingleClock(table: Table): boolean {
    const hasSeveral = (table.clocks?.length ?? 1) > 1;
    if (hasSeveral) this.journal.backtrace('assert_single_clk');
    return hasSeveral;
  }

  refuseSeveralClocks(): Errno {
    const why = (): string => 'One frequency cannot name an OPP of a table with several clocks';
    return this.journal.refuse('several-clocks', 'EINVAL', why);
  }
}
