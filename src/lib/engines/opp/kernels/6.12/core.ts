import { cells, type TreeNode } from '../../../../devicetree/tree.ts';
import { counted } from '../../../../text/phrases.ts';
import { Deferred } from '../../board/board.ts';
import type { Device } from '../../board/device.ts';
import { providersIn } from '../../board/discover.ts';
import type { Errno } from '../../constants.ts';
import { type Assignment, Core, nameOf } from '../../core.ts';
import * as story from '../../narration.ts';
import type { Entry, Setting } from '../../table.ts';
import { assign } from './assign.ts';
import { load } from './load.ts';
import { setPeaks, setRate } from './rate.ts';
import { requirementsOf } from './required.ts';
import { HeldTable } from './table.ts';

/** In Linux 6.12 tables and OPPs are reference counted. */
export class Core612 extends Core<HeldTable> {
  /** The tables that wait for a required table, oldest first. */
  readonly pending: Set<HeldTable> = new Set();
  readonly #byDevice: Map<Device, HeldTable> = new Map();
  readonly #byNode: Map<TreeNode, HeldTable[]> = new Map();

  tableOf(device: Device): HeldTable | undefined {
    return this.#byDevice.get(device);
  }

  latestFor(node: TreeNode): HeldTable | undefined {
    return this.#byNode.get(node)?.findLast((table) => this.tables.has(table));
  }

  keepers({ loadCount, added, links, tokens }: HeldTable): string[] {
    return [
      ...(loadCount > 0 ? [counted(loadCount, 'load')] : []),
      ...tokens.map(({ setting }) => story.SETTINGS[setting].words),
      ...(links > 0 ? [`${counted(links, 'link')} from required-opps`] : []),
      ...(added > 0 ? [`${counted(added, 'call')} of add`] : []),
      ...(added < 0 ? [`less ${counted(-added, 'hold')} that remove gave back`] : []),
    ];
  }

  /**
   * Runs `work` on the device's table, which it joins or makes if need be.
   * `deferred` is called instead if a provider has no driver yet.
   */
  withTable(
    device: Device,
    needsClock: boolean,
    work: (table: HeldTable) => Errno | null,
    deferred: (provider: string) => Errno = (provider) =>
      this.journal.refuse('probe-defer', 'EPROBE_DEFER', () => `The provider ${provider} has no driver yet`),
  ): Errno | null {
    const table = this.tableOf(device) ?? this.#join(device) ?? this.#make(device);
    if (table instanceof Deferred) return deferred(table.provider);
    const clock = needsClock && !table.clocks ? (table.clock ?? this.board.clockOf(device)) : table.clock;
    if (!(clock instanceof Deferred)) table.clock = clock;
    const errno = clock instanceof Deferred ? deferred(clock.provider) : work(table);
    this.#destroyIfLoose(table, errno);
    return errno;
  }

  #join(device: Device): HeldTable | undefined {
    const table = device.tableNode && device.info.shared ? this.latestFor(device.tableNode) : undefined;
    if (!table) return undefined;
    table.devices.push(device);
    this.#byDevice.set(device, table);
    const text = (): string =>
      `The table node has opp-shared, so ${device.name} joins the table of ${table.maker.name}.`;
    this.journal.say('opp-shared', 'good', text);
    return table;
  }

  #make(device: Device): HeldTable | Deferred {
    const table = new HeldTable(device);
    const { tableNode } = device;
    if (tableNode) {
      const first = device.source?.firstOpp;
      if (!first) {
        this.journal.warn(`${device.name}: Empty OPP table`);
        this.journal.error(`${device.name}: OPP table empty`);
      }
      const paths = first ? this.#countPaths(device, first) : 0;
      if (paths instanceof Deferred) return paths;
      table.paths = paths;
      table.node = tableNode;
      table.requirements = first ? requirementsOf(this, first) : [];
      for (const required of table.requirements) if (required.table) required.table.links++;
      if (table.isPending) this.pending.add(table);
      if (!this.#byNode.get(tableNode)?.push(table)) this.#byNode.set(tableNode, [table]);
    }
    this.tables.add(table);
    this.#byDevice.set(device, table);
    return table;
  }

  #countPaths({ name, node }: Device, first: TreeNode): number | Deferred {
    const peak = first.properties.get('opp-peak-kBps');
    if (!peak?.value.length) return 0;
    const ends = providersIn(this.board.tree, node, 'interconnects', '#interconnect-cells');
    // Where the device or its providers are not in the source, trust the table.
    if (!node || node.external || ends.some((end) => end?.external))
      return cells(first, peak.name)?.length ?? 0;
    if (ends.length % 2 !== 0) {
      this.journal.error(`${name}: dev_pm_opp_of_find_icc_paths: Invalid interconnects values`);
      this.journal.warn(`${name}: _allocate_opp_table: Error finding interconnect paths: -22`);
      return 0;
    }
    const absent = ends.find((end) => end && !this.board.interconnects.has(end));
    return absent ? new Deferred(absent) : ends.length / 2;
  }

  /** A table that goes gives back its holds on the tables that it requires, so they may go too. */
  #destroyIfLoose(first: HeldTable, errno: Errno | null = null): void {
    const todo = [first];
    for (let table = todo.pop(); table; table = todo.pop()) {
      if (table.holds > 0 || !this.tables.delete(table)) continue;
      this.pending.delete(table);
      for (const device of table.devices) this.#byDevice.delete(device);
      if (table.current) this.unpin(table.current);
      setPeaks(this.journal, table, undefined);
      if (table.size > 0) this.journal.backtrace('_opp_table_kref_release');
      for (const { table: required } of table.requirements.toReversed()) {
        if (!required) continue;
        required.links--;
        todo.push(required);
      }
      const why = errno
        ? `the call failed with ${errno} and nothing else holds it`
        : 'nothing holds it any more';
      story.sayDestroyed(this.journal, table, why);
    }
  }

  unpin(entry: Entry): void {
    entry.pins--;
    this.#freeIfLoose(entry);
  }

  #freeIfLoose(first: Entry): void {
    const todo = [first];
    for (let entry = todo.pop(); entry; entry = todo.pop()) {
      if (!entry.isRemoved || entry.pins > 0 || !entry.table) continue;
      this.free(entry.table, entry);
      for (const required of entry.required.toReversed()) {
        if (!required) continue;
        required.pins--;
        todo.push(required);
      }
    }
  }

  #discard(entry: Entry): void {
    entry.isRemoved = true;
    this.#freeIfLoose(entry);
    if (!entry.table) return;
    const pin = entry.table.current === entry ? 'it is the current OPP' : 'another OPP requires it';
    const text = (): string =>
      `Although it is removed, ${nameOf(entry)} stays in the table for as long as ${pin}.`;
    this.journal.say('pinned', 'warning', text, { kind: 'point', point: entry.id });
  }

  /** Returns how many there were. */
  removeStatics(table: HeldTable): number {
    const statics = table.entries.filter((entry) => entry.written && !entry.isRemoved);
    for (const entry of statics) this.#discard(entry);
    return statics.length;
  }

  load(device: Device): Errno | null {
    return load(this, device);
  }

  unload(device: Device, table: HeldTable): void {
    if (table.loadCount === 0) {
      const text = (): string =>
        `The table of ${device.name} is not loaded from the tree, so there is nothing to unload.`;
      return this.journal.say('table-lifetime', 'warning', text);
    }
    if (--table.loadCount === 0) {
      story.sayUnloaded(this.journal, device, this.removeStatics(table));
    } else {
      const text = (): string =>
        `The table is still loaded ${counted(table.loadCount, 'time')}, so its OPPs stay, and ${device.name} can still see them.`;
      this.journal.say('table-lifetime', 'neutral', text);
    }
    this.#destroyIfLoose(table);
  }

  add(device: Device, hz: number, uv: number): Errno | null {
    return this.withTable(device, true, (table) => {
      table.supplyCount = 1;
      if (this.lacksSingleClock(table)) return this.refuseSeveralClocks();
      const entry = this.simpleEntry(table, hz, uv);
      const clash = this.insert(device, table, entry);
      if (clash?.kind !== 'conflict') table.added++;
      if (clash) return story.sayAddClash(this.journal, entry, clash);
      story.sayEntered(this, entry);
      this.announce(table, 'add', entry);
      return null;
    });
  }

  remove(table: HeldTable, entry: Entry): void {
    table.added--;
    this.#discard(entry);
    if (!entry.table) story.sayRemoved(this.journal, entry);
    this.#destroyIfLoose(table);
  }

  set(device: Device, assignment: Assignment): Errno | null {
    const { journal } = this;
    const { setting } = assignment;
    return this.withTable(device, false, (table) => {
      if (table.size > 0) {
        journal.backtrace('dev_pm_opp_set_config');
        return story.sayTooLate(journal, device, setting);
      }
      const wasSet = table[setting] !== undefined;
      const errno = wasSet ? null : assign(this, device, table, assignment);
      if (errno) return errno;
      table.tokens.push({ device, setting });
      if (!wasSet) return story.saySet(journal, device, table, assignment);
      const text = (): string =>
        `The table already has a ${story.SETTINGS[setting].words}: the call succeeds, but the first one stays.`;
      journal.say('configure-first', 'warning', text);
      return null;
    });
  }

  put(device: Device, table: HeldTable, setting: Setting): void {
    const at = table.tokens.findLastIndex((token) => token.device === device && token.setting === setting);
    if (at < 0) return story.sayPut(this.journal, device, setting, false);
    table.tokens.splice(at, 1);
    if (setting === 'supplies' && table.supplies) {
      if (table.isPowered)
        for (const { regulator } of table.consumers.toReversed()) regulator.switch(this.journal, false);
      table.supplyCount = undefined;
    }
    table[setting] = undefined;
    story.sayPut(this.journal, device, setting, true);
    this.#destroyIfLoose(table);
  }

  putAll(table: HeldTable): void {
    for (const { device, setting } of table.tokens.toReversed()) {
      if (this.tables.has(table)) this.put(device, table, setting);
    }
  }

  setRate(device: Device, table: HeldTable, hz: number): Errno | null {
    return setRate(this, device, table, hz);
  }
}
