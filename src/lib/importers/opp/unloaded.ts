import { allNodes, type DeviceTree, pathOf, referredNode, type TreeNode } from '../../devicetree/tree.ts';
import { type Written, writtenNodes, writtenPairs } from '../../engines/opp/board/written.ts';
import { describePlace } from '../../text/errors.ts';
import { hertz, shortened } from '../../text/phrases.ts';
import type { OppVerdict, TableVerdict, Verdict } from './verdict.ts';

// What is written in the source but never reaches the OPP core, so that the engine has no word on it.

const OPP_NAME = /^opp[-@_]?\d/;

const looksLikeOpp = ({ name, properties }: TreeNode): boolean =>
  OPP_NAME.test(name) || [...properties.keys()].some((key) => /^opp-(?!shared)/.test(key));

const changes = (name: string): Verdict => ({
  status: 'unknown',
  reason: `It changes ${shortened(name)}, which these files do not define.`,
  rule: 'unresolved-source',
});

function verdictOn({ name, hz, uv, place }: Written, verdict: Verdict): OppVerdict {
  return { name, hz, key: hz ? hertz(hz) : name, microvolts: uv, place, ...verdict };
}

const asWritten = (node: TreeNode): Written =>
  writtenNodes({ ...node, children: new Map([[node.name, node]]) })[0];

/** A table's OPPs that were deleted, or that hide in an unknown macro. */
export function absentOpps(table: TreeNode): OppVerdict[] {
  const deleted = (table.deleted ?? [])
    .filter(({ node }) => !table.children.has(node.name) && looksLikeOpp(node))
    .map(({ node, place }) =>
      verdictOn(asWritten(node), {
        status: 'skipped',
        reason: `The /delete-node/ at ${describePlace(place)} takes it out of the tree.`,
        fix: { text: 'Remove that line, if the board can run it.' },
      }),
    );
  const hidden = (table.unread ?? []).map(({ text, place }): OppVerdict => {
    const name = shortened(text);
    const reason = 'It is a macro that these files do not define, and may stand for OPPs.';
    return { name, key: name, hz: null, place, status: 'unknown', reason, rule: 'unresolved-source' };
  });
  return [...deleted, ...hidden];
}

function unloadedTable(tree: DeviceTree, node: TreeNode, isLoaded: boolean): TableVerdict | undefined {
  const table = { node: pathOf(node), binding: 'v2' as const, place: node.place, remarks: [] };
  const pairs = node.properties.get('operating-points');
  if (pairs && referredNode(tree, node, 'operating-points-v2')) {
    const verdict: Verdict = {
      status: 'skipped',
      reason: 'The device has operating-points-v2 as well, and then the kernel ignores operating-points.',
      rule: 'v2-nodes',
      fix: { text: 'Move it into the v2 table, or remove operating-points-v2.' },
    };
    const opps = writtenPairs(node).map((pair) => verdictOn(pair, verdict));
    return { ...table, binding: 'v1', place: pairs.place, opps };
  }
  if (isLoaded) return undefined;
  if (node.external && looksLikeOpp(node))
    return { ...table, opps: [verdictOn(asWritten(node), changes(node.name))] };
  const children = writtenNodes(node).filter(
    (child) => child.node && !child.node.external && looksLikeOpp(child.node),
  );
  return children.length > 0
    ? { ...table, opps: children.map((child) => verdictOn(child, changes(table.node))) }
    : undefined;
}

/** Ignored v1 tables, and overrides too slight for the engine to know them for tables. */
export function unloadedTables(tree: DeviceTree, loaded: Set<string>): TableVerdict[] {
  return allNodes(tree.root).flatMap((node) => unloadedTable(tree, node, loaded.has(pathOf(node))) ?? []);
}
