import type { TreeNode } from '../../../../devicetree/tree.ts';
import type { Device } from '../../board/device.ts';
import type { Written } from '../../board/written.ts';
import type { Errno } from '../../constants.ts';
import type { Failure } from '../../core.ts';
import { code } from '../../journal.ts';
import * as story from '../../narration.ts';
import { checkPairs, whyPassedOver } from '../../nodes.ts';
import { compareKeys, Entry, Reading } from '../../table.ts';
import type { Core612 } from './core.ts';
import { readKey, readSupplies, whyNotForChip } from './node.ts';
import { checkAvailability, link, linkPending } from './required.ts';
import type { HeldTable } from './table.ts';

export function load(core: Core612, device: Device): Errno | null {
  const { journal } = core;
  const deferred = (provider: string): Errno =>
    story.failLoad(journal, (device.reading = new Reading()), {
      errno: 'EPROBE_DEFER',
      cause: { kind: 'deferred', provider },
    });
  const read = (table: HeldTable): Errno | null => {
    if (table.loadCount === 0) return new Loader(core, device, table).read();
    table.loadCount++;
    device.reading = table.reading;
    const text = (): string =>
      `The table is loaded already, so the tree is not read again for ${device.name}: the load count rises to ${table.loadCount}.`;
    journal.say('table-lifetime', 'neutral', text);
    return null;
  };
  return core.withTable(device, true, read, deferred);
}

/** One pass over a device's OPPs in the tree. */
class Loader {
  readonly #core: Core612;
  readonly #device: Device;
  readonly #table: HeldTable;
  readonly #reading: Reading = new Reading();

  constructor(core: Core612, device: Device, table: HeldTable) {
    this.#core = core;
    this.#device = device;
    this.#table = table;
    device.reading = table.reading = this.#reading;
  }

  read(): Errno | null {
    const errno = this.#device.tableNode ? this.#readNodes() : this.#readPairs();
    if (errno) return errno;
    this.#table.loadCount = 1;
    return story.sayLoaded(this.#core.journal, this.#device, this.#table);
  }

  #readPairs(): Errno | null {
    const [core, device, table, { journal }] = [this.#core, this.#device, this.#table, this.#core];
    const errno = checkPairs(journal, device, this.#reading);
    if (errno) return errno;
    return this.#readEach(
      (written) =>
        core.lacksSingleClock(table)
          ? { errno: 'EINVAL', cause: { kind: 'several-clocks' } }
          : this.#insert(written, core.simpleEntry(table, written.hz ?? 0, written.uv ?? 0, written)),
      ({ hz }, errno) => `_of_add_opp_table_v1: Failed to add OPP ${hz} (${code(errno)})`,
    );
  }

  #readNodes(): Errno | null {
    const { journal } = this.#core;
    const errno = this.#readEach(
      (written) => this.#readNode(written, written.node as TreeNode),
      (_, errno) => `_of_add_opp_table_v2: Failed to add OPP, ${code(errno)}`,
    );
    if (errno) return errno;
    const outcomes = [...this.#reading.outcomes.values()];
    if (!outcomes.some((outcome) => outcome instanceof Entry || outcome.kind === 'unresolved')) {
      journal.error(`${this.#device.name}: _of_add_opp_table_v2: no supported OPPs`);
      return journal.refuse('empty-table', 'ENOENT', () => 'Not one node has entered the table');
    }
    linkPending(this.#core, this.#table);
    return null;
  }

  /** Stops at the first failure, logs `complaint` and takes back what was loaded. */
  #readEach(
    read: (written: Written) => Failure | void,
    complaint: (written: Written, errno: Errno) => string,
  ): Errno | null {
    const [device, { journal }] = [this.#device, this.#core];
    for (const written of device.written) {
      const cause = whyPassedOver(written);
      const failure = cause ? story.leaveOut(journal, this.#reading, written, cause) : read(written);
      if (!failure) continue;
      this.#reading.failure = { cause: failure.cause, culprit: written };
      story.sayRejected(journal, written, failure);
      journal.error(`${device.name}: ${complaint(written, failure.errno)}`);
      this.#core.removeStatics(this.#table);
      return story.sayLost(journal, device, failure.errno);
    }
    return null;
  }

  #readNode(written: Written, node: TreeNode): Failure | void {
    const [core, table, { journal }] = [this.#core, this.#table, this.#core];
    const candidate = { journal, device: this.#device.name, table, node };
    const entry = readKey(candidate, written);
    if ('errno' in entry) {
      journal.error(`${candidate.device}: _opp_add_static_v2: opp key field not found`);
      return entry;
    }
    const mismatch = whyNotForChip(candidate);
    if (mismatch) return story.leaveOut(journal, this.#reading, written, mismatch);
    for (const index of table.requirements.keys()) {
      const failure = link(core, table, entry, index);
      if (failure) return failure;
    }
    const supplies = readSupplies(candidate);
    if ('errno' in supplies) return supplies;
    entry.supplies = supplies;
    return this.#insert(written, entry);
  }

  #insert(written: Written, entry: Entry): Failure | void {
    const [core, table] = [this.#core, this.#table];
    const clash = core.insert(this.#device, table, entry);
    if (clash?.kind === 'conflict') return { errno: 'EEXIST', cause: clash };
    if (clash) return story.leaveOut(core.journal, this.#reading, written, clash);
    this.#reading.outcomes.set(written, entry);
    for (const required of entry.required) if (required) required.pins++;
    if (!table.isPending) checkAvailability(core, entry);
    if (written.node) table.byNode.set(written.node, entry);
    if (written.node?.properties.has('opp-suspend')) this.#offerForSuspend(entry);
    table.clockLatencyNs = Math.max(table.clockLatencyNs, entry.latencyNs);
    story.sayEntered(core, entry);
    core.announce(table, 'add', entry);
  }

  #offerForSuspend(entry: Entry): void {
    const rival = this.#core.suspendOpp(this.#table);
    if (rival && compareKeys(entry, rival) <= 0) return;
    if (rival) rival.suspend = false;
    entry.suspend = true;
    this.#table.suspend = { entry, isFreed: false };
  }
}
