import { cell, cells, isOkay, type TreeNode, u64s } from '../../../../devicetree/tree.ts';
import type { Device } from '../../board/device.ts';
import type { Written } from '../../board/written.ts';
import type { Cause } from '../../causes.ts';
import type { Errno } from '../../constants.ts';
import { type Failure, nameOf } from '../../core.ts';
import { code } from '../../journal.ts';
import * as story from '../../narration.ts';
import {
  entryForNode,
  groupMatches,
  namedProperty,
  supplyAt,
  checkPairs,
  whyPassedOver,
} from '../../nodes.ts';
import { type Entry, Reading, type Supply, type Table } from '../../table.ts';
import type { Core44 } from './core.ts';

export function load(core: Core44, device: Device): Errno | null {
  const { tableNode, info } = device;
  const shared = tableNode && info.shared ? core.loadedFrom(tableNode) : undefined;
  if (!shared) {
    const loader = new Loader(core, device);
    return tableNode ? loader.readNodes(tableNode) : loader.readPairs();
  }
  shared.devices.push(device);
  core.list(device, shared);
  device.reading = shared.reading;
  const text = (): string =>
    `The table node has opp-shared and is loaded already, so ${device.name} is only added to its list of devices.`;
  core.journal.say('opp-shared', 'good', text);
  return null;
}

/** One pass over a device's OPPs in the tree. */
class Loader {
  readonly #core: Core44;
  readonly #device: Device;
  readonly #reading: Reading = new Reading();

  constructor(core: Core44, device: Device) {
    this.#core = core;
    this.#device = device;
    device.reading = this.#reading;
  }

  readPairs(): Errno | null {
    const [core, device, { journal }] = [this.#core, this.#device, this.#core];
    const errno = checkPairs(journal, device, this.#reading);
    if (errno) return errno;
    for (const written of device.written) {
      if (this.#passesOver(written)) continue;
      const table = core.tableFor(device);
      const entry = core.simpleEntry(table, (written.hz ?? 0) % 2 ** 32, written.uv ?? 0, written);
      const clash = core.insert(device, table, entry);
      if (clash?.kind === 'conflict') {
        journal.warn(`${device.name}: _of_add_opp_table_v1: Failed to add OPP ${entry.hz}`);
        story.leaveOut(journal, this.#reading, written, clash);
      } else {
        this.#accept(table, written, entry, clash);
      }
    }
    return story.sayLoaded(journal, device, core.tableOf(device));
  }

  readNodes(tableNode: TreeNode): Errno | null {
    const [core, device, { journal }] = [this.#core, this.#device, this.#core];
    for (const written of device.written) {
      if (this.#passesOver(written)) continue;
      const table = core.tableFor(device);
      const failure = this.#readNode(table, written, written.node as TreeNode);
      if (failure) return this.#undo(table, written, failure);
    }
    if (![...tableNode.children.values()].some(isOkay)) {
      journal.backtrace('_of_add_opp_table_v2');
      return journal.refuse(
        'empty-table',
        'ENOENT',
        () => 'The table node has no child whose status is okay',
      );
    }
    const table = core.tableFor(device);
    if (device.info.shared) core.noteLoaded(table, tableNode);
    table.reading = this.#reading;
    return story.sayLoaded(journal, device, table);
  }

  #passesOver(written: Written): boolean {
    const cause = whyPassedOver(written);
    if (cause) story.leaveOut(this.#core.journal, this.#reading, written, cause);
    return cause !== undefined;
  }

  #undo(table: Table, culprit: Written, failure: Failure): Errno {
    const [core, device, { journal }] = [this.#core, this.#device, this.#core];
    this.#reading.failure = { cause: failure.cause, culprit };
    story.sayRejected(journal, culprit, failure);
    core.destroyIfEmpty(table);
    journal.error(`${device.name}: _of_add_opp_table_v2: Failed to add OPP, ${code(failure.errno)}`);
    const left = core.tableOf(device);
    if (left) core.unload(device, left);
    return story.sayLost(journal, device, failure.errno);
  }

  #readNode(table: Table, written: Written, node: TreeNode): Failure | void {
    const [core, device, { journal }] = [this.#core, this.#device, this.#core];
    const hz = u64s(node, 'opp-hz')?.[0];
    if (hz === undefined) {
      journal.error(`${device.name}: _opp_add_static_v2: opp-hz not found`);
      const bytes = node.properties.get('opp-hz')?.value.length;
      return bytes === undefined
        ? { errno: 'EINVAL', cause: { kind: 'no-key', accepted: ['opp-hz'] } }
        : { errno: 'EOVERFLOW', cause: { kind: 'hz-size', bytes, clocks: 1 } };
    }
    const mismatch = this.#whyNotForChip(table, node);
    if (mismatch) return story.leaveOut(journal, this.#reading, written, mismatch);

    const supply = this.#readSupply(table, node);
    if ('errno' in supply) return supply;
    const entry = entryForNode(written, node, [Number(hz)]);
    entry.supplies = [supply];
    const clash = core.insert(device, table, entry);
    if (clash?.kind === 'conflict') return { errno: 'EEXIST', cause: clash };
    if (!clash) this.#reading.outcomes.set(written, entry);
    if (node.properties.has('opp-suspend')) this.#offerForSuspend(table, entry);
    table.clockLatencyNs = Math.max(table.clockLatencyNs, entry.latencyNs);
    this.#accept(table, written, entry, clash);
  }

  /** A harmless duplicate is announced as if it had gone in. */
  #accept(table: Table, written: Written, entry: Entry, duplicate: Cause | undefined): void {
    if (duplicate) {
      story.leaveOut(this.#core.journal, this.#reading, written, duplicate);
    } else {
      this.#reading.outcomes.set(written, entry);
      story.sayEntered(this.#core, entry);
    }
    this.#core.announce(table, 'add', entry);
  }

  #whyNotForChip({ supportedHw: versions }: Table, node: TreeNode): Cause | undefined {
    if (!versions) return undefined;
    const masks = cells(node, 'opp-supported-hw') ?? null;
    if (masks && masks.length >= versions.length) {
      if (groupMatches(masks, versions)) return undefined;
      const ignored = masks.splice(versions.length).length;
      return { kind: 'hw-mismatch', masks, versions, ...(ignored > 0 && { ignored }) };
    }
    this.#core.journal.warn(
      `${this.#device.name}: _opp_is_supported: failed to read opp-supported-hw property ` +
        `at index ${versions.length - 1}: ${code(masks ? 'EOVERFLOW' : 'EINVAL')}`,
    );
    return { kind: 'hw-malformed', masks, versions };
  }

  #readSupply({ propName }: Table, node: TreeNode): Supply | Failure {
    const voltage = namedProperty(node, 'opp-microvolt', propName);
    if (!voltage) return supplyAt([], 0, 1);
    const { name, value } = voltage;
    const bytes = value.length;
    if (bytes !== 4 && bytes !== 12) {
      const flaw =
        bytes % 4 ? `${name} property (-22)` : `number of elements in ${name} property (${bytes / 4})`;
      this.#core.journal.error(`${this.#device.name}: opp_parse_supplies: Invalid ${flaw}`);
      return { errno: 'EINVAL', cause: { kind: 'supply-size', property: name, bytes, supplies: 1 } };
    }
    const current = namedProperty(node, 'opp-microamp', propName);
    return { ...supplyAt(cells(node, name) ?? [], 0, 1), ua: (current && cell(node, current.name)) ?? 0 };
  }

  #offerForSuspend(table: Table, entry: Entry): void {
    const { journal } = this.#core;
    const first = this.#core.suspendOpp(table);
    if (!first) {
      entry.suspend = true;
      table.suspend = { entry, isFreed: false };
      return;
    }
    journal.warn(
      `${this.#device.name}: _opp_add_static_v2: Multiple suspend OPPs found (${first.hz} ${entry.hz})`,
    );
    const text = (): string =>
      `The node ${nameOf(entry)} has opp-suspend too, but the first one, ${nameOf(first)}, stays the suspend OPP.`;
    journal.say('suspend-opp', 'warning', text);
  }
}
