import { cells, pathOf, referredNode, type TreeNode } from '../../../../devicetree/tree.ts';
import { unresolvedIn } from '../../board/written.ts';
import type { Failure } from '../../core.ts';
import type { Entry } from '../../table.ts';
import type { Core612 } from './core.ts';
import type { HeldTable, Requirement } from './table.ts';

/** The tables that the first OPP's `required-opps` points into. One bad phandle voids the list. */
export function requirementsOf(core: Core612, first: TreeNode): Requirement[] {
  const nodes = (cells(first, 'required-opps') ?? []).map(
    (phandle) => core.board.tree.phandles.get(phandle)?.parent,
  );
  if (!nodes.every((node) => node !== undefined)) return [];
  return nodes.map((node) => ({ node, table: core.latestFor(node) }));
}

/** Finds an OPP's required OPP at one position, if that table exists. It does not pin it. */
export function link(core: Core612, table: HeldTable, entry: Entry, index: number): Failure | void {
  const other = table.requirements[index].table;
  const node = entry.written?.node;
  if (!other || !node) return;
  const target = referredNode(core.board.tree, node, 'required-opps', index);
  if (target && unresolvedIn(target).length > 0) return;
  const required = target && other.byNode.get(target);
  if (!required?.table) {
    if (target)
      core.journal.error(`of: _link_required_opps: Unable to find required OPP node: ${entry.id} (${index})`);
    return {
      errno: 'ENODEV',
      cause: { kind: 'required-missing', index, required: target ? pathOf(target) : null },
    };
  }
  entry.required[index] = required;
  if (table.requirements.length > 1 || !other.isPowerDomain || table.isPowerDomain) return;
  if (entry.level === null) entry.level = required.level;
  else core.journal.backtrace('_link_required_opps');
}

export function checkAvailability(core: Core612, entry: Entry): void {
  const required = entry.required.find((other) => other?.off);
  if (!required) return;
  entry.off ??= { kind: 'required-unavailable', required: required.id };
  core.journal.warn(
    `core: _required_opps_available: OPP not supported by required OPP ${required.id} (${entry.hz})`,
  );
}

/** Links the tables that were waiting for `loaded`, newest first. */
export function linkPending(core: Core612, loaded: HeldTable): void {
  for (const table of [...core.pending].reverse()) {
    const waiting = [...table.requirements.entries()].filter(
      ([, one]) => !one.table && one.node === loaded.node,
    );
    if (waiting.length === 0) continue;
    for (const [index, requirement] of waiting) {
      requirement.table = loaded;
      loaded.links++;
      table.isSorted = false;
      for (const entry of table.entries) {
        if (link(core, table, entry, index)) break;
        const required = entry.required[index];
        if (required) required.pins++;
      }
    }
    if (!table.isPending) {
      core.pending.delete(table);
      for (const entry of table.entries) checkAvailability(core, entry);
    }
    const text = (): string =>
      `The table of ${table.maker.name} was waiting for this one, and its OPPs are now linked to those that they require.`;
    core.journal.say('required-opps', 'neutral', text);
  }
}
