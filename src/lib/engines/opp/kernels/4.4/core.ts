import type { TreeNode } from '../../../../devicetree/tree.ts';
import { counted } from '../../../../text/phrases.ts';
import { Deferred } from '../../board/board.ts';
import type { Device } from '../../board/device.ts';
import { Clock, Consumer } from '../../board/hardware.ts';
import type { Errno } from '../../constants.ts';
import { type Assignment, Core } from '../../core.ts';
import * as story from '../../narration.ts';
import { type Entry, type Setting, Table } from '../../table.ts';
import { load } from './load.ts';
import { setRate } from './rate.ts';

const FUNCTIONS = { supportedHw: 'supported_hw', propName: 'prop_name', supplies: 'supply' } as const;
type Known = keyof typeof FUNCTIONS;
const KNOWN = Object.keys(FUNCTIONS) as Known[];

/** In Linux 4.4 a table lives for as long as it has something in it. */
export class Core44 extends Core {
  /** The tables that list each device, in the order they were made. */
  readonly #listings: Map<Device, Table[]> = new Map();
  /** Likewise, those that were loaded from each `opp-shared` node. */
  readonly #loaded: Map<TreeNode, Table[]> = new Map();
  readonly #serials: Map<Table, number> = new Map();

  tableOf(device: Device): Table | undefined {
    return this.#listings.get(device)?.findLast((table) => this.tables.has(table));
  }

  loadedFrom(node: TreeNode): Table | undefined {
    return this.#loaded.get(node)?.findLast((table) => this.tables.has(table));
  }

  noteLoaded(table: Table, node: TreeNode): void {
    this.#enter(this.#loaded, node, table);
  }

  list(device: Device, table: Table): void {
    this.#enter(this.#listings, device, table);
  }

  #enter<Key>(index: Map<Key, Table[]>, key: Key, table: Table): void {
    const tables = [...(index.get(key) ?? []), table].filter((one) => this.tables.has(one));
    const serial = (one: Table): number => this.#serials.get(one) ?? 0;
    tables.sort((a, b) => serial(a) - serial(b));
    index.set(key, tables);
  }

  tableFor(device: Device): Table {
    const found = this.tableOf(device);
    if (found) return found;
    const table = new Table(device);
    const clock = this.board.clockOf(device);
    if (clock instanceof Clock) table.clock = clock;
    this.tables.add(table);
    this.#serials.set(table, this.#serials.size);
    this.list(device, table);
    return table;
  }

  keepers(table: Table): string[] {
    const settings = KNOWN.filter((setting) => table[setting] !== undefined);
    const opps = table.size > 0 ? [counted(table.size, 'OPP')] : [];
    return [...opps, ...settings.map((setting) => story.SETTINGS[setting].words)];
  }

  destroyIfEmpty(table: Table): void {
    if (table.size > 0) return;
    if (table.supplies) {
      const text = (): string => 'The table has no OPPs, but lives on because it still has a supply.';
      return this.journal.modelled(() => this.journal.say('table-lifetime', 'neutral', text));
    }
    if (this.keepers(table).length > 0 || !this.tables.delete(table)) return;
    if (table.devices.length > 1) this.journal.backtrace('_remove_opp_table');
    story.sayDestroyed(this.journal, table, 'it has no OPPs and no settings');
  }

  load(device: Device): Errno | null {
    return load(this, device);
  }

  unload(device: Device, table: Table): void {
    if (table.devices.length > 1) {
      table.devices.splice(table.devices.indexOf(device), 1);
      const listings = this.#listings.get(device) ?? [];
      listings.splice(listings.indexOf(table), 1);
      const text = (): string =>
        `The table has other users, so ${device.name} only comes off its list of devices.`;
      return this.journal.say('opp-shared', 'neutral', text);
    }
    const statics = table.entries.filter((entry) => entry.written);
    for (const entry of statics) this.free(table, entry);
    story.sayUnloaded(this.journal, device, statics.length);
    if (statics.length > 0) this.destroyIfEmpty(table);
  }

  add(device: Device, hz: number, uv: number): Errno | null {
    const table = this.tableFor(device);
    const entry = this.simpleEntry(table, hz, uv);
    const clash = this.insert(device, table, entry);
    if (!clash) story.sayEntered(this, entry);
    else if (story.sayAddClash(this.journal, entry, clash)) return 'EEXIST';
    this.announce(table, 'add', entry);
    return null;
  }

  remove(table: Table, entry: Entry): void {
    this.free(table, entry);
    story.sayRemoved(this.journal, entry);
    this.destroyIfEmpty(table);
  }

  set(device: Device, assignment: Assignment): Errno | null {
    const table = this.tableFor(device);
    const isSupply = assignment.setting === 'supplies';
    const errno = this.journal.modelled(() => this.#assign(device, table, assignment), isSupply);
    if (errno) this.destroyIfEmpty(table);
    return errno;
  }

  #assign(device: Device, table: Table, assignment: Assignment): Errno | null {
    const { journal } = this;
    const { setting, value } = assignment;
    const caller = `dev_pm_opp_set_${FUNCTIONS[setting as Known]}`;
    if (table.size > 0) journal.backtrace(caller);
    if (setting === 'supplies') {
      if (table.size > 0) return story.sayTooLate(journal, device, setting);
      const regulator = this.board.regulatorOf(device, value[0]);
      if (!regulator || regulator instanceof Deferred) {
        return story.sayNoSupply(journal, device, value[0], regulator !== undefined);
      }
      table.supplies = [new Consumer(value[0], regulator, journal, false)];
    } else if (table[setting] !== undefined) {
      const old = setting === 'propName' ? `prop-name ${table.propName}` : 'supported hardware list';
      journal.error(`${device.name}: ${caller}: Already have ${old}`);
      const why = (): string => `The table of ${device.name} already has a ${story.SETTINGS[setting].words}`;
      return journal.refuse('configure-first', 'EBUSY', why);
    } else {
      Object.assign(table, { [setting]: value });
    }
    return story.saySet(journal, device, table, assignment);
  }

  put(device: Device, table: Table, setting: Setting): void {
    const { journal } = this;
    const caller = `dev_pm_opp_put_${FUNCTIONS[setting as Known]}`;
    const wasSet = table[setting] !== undefined;
    const isSupply = setting === 'supplies';
    if (table.size > 0) journal.backtrace(caller);
    if (!wasSet && !isSupply) {
      const missing = setting === 'propName' ? 'a prop-name' : 'supported hardware list';
      journal.error(`${device.name}: ${caller}: Doesn't have ${missing}`);
    }
    table[setting] = undefined;
    journal.modelled(() => story.sayPut(journal, device, setting, wasSet), isSupply);
    if (wasSet || isSupply) this.destroyIfEmpty(table);
  }

  putAll(table: Table): void {
    for (const setting of KNOWN) if (table[setting] !== undefined) this.put(table.devices[0], table, setting);
  }

  setRate(device: Device, table: Table, hz: number): Errno | null {
    return this.journal.modelled(() => setRate(this.journal, device, table, hz));
  }
}
