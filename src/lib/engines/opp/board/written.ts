import { cell, cells, pathOf, type TreeNode, u64s } from '../../../devicetree/tree.ts';
import type { Place } from '../../../text/errors.ts';

/** An OPP as the tree has it, whether or not a kernel accepts it: a child of a table node, or a v1 pair. */
export interface Written {
  id: string;
  /** The node's name, or `pair 2`. */
  name: string;
  node?: TreeNode;
  place: Place;
  hz: number | null;
  /** Of a pair. */
  uv?: number;
  /** What it rests on that the source does not settle, as written. */
  unresolved: string[];
}

const DECIDING = /^(status$|opp-(hz$|microvolt|supported-hw$))/;
const OTHER_KEYS = /^opp-(level|peak-kBps)$/;

export const isKnown = (node: TreeNode, name: string): boolean => !node.properties.get(name)?.unknowns;

/** The node itself or its nearest ancestor, if it only stands in for one in a missing file. */
function externalOf(node: TreeNode | undefined): TreeNode | undefined {
  return !node || node.external ? node : externalOf(node.parent);
}

export function unresolvedIn(node: TreeNode): string[] {
  const found = [...node.properties.values()]
    .filter(({ name }) => DECIDING.test(name) || (OTHER_KEYS.test(name) && !node.properties.has('opp-hz')))
    .flatMap(({ unknowns = [] }) => unknowns.map(({ text }) => text));
  for (const { text } of node.unread ?? []) found.push(text);
  // A table that says what it is stands on its own, wherever it hangs.
  const external = !node.parent?.properties.has('compatible') && externalOf(node);
  return external ? [external.name, ...found] : found;
}

function writtenHz(node: TreeNode): number | null {
  const hz = u64s(node, 'opp-hz')?.[0] ?? cell(node, 'opp-hz');
  return hz === undefined || !isKnown(node, 'opp-hz') ? null : Number(hz);
}

export function writtenNodes(table: TreeNode): Written[] {
  return [...table.children.values()].map((node) => ({
    id: pathOf(node),
    name: node.name,
    node,
    place: node.place,
    hz: writtenHz(node),
    unresolved: unresolvedIn(node),
  }));
}

export function writtenPairs(device: TreeNode): Written[] {
  const property = device.properties.get('operating-points');
  if (!property) return [];
  const values = cells(device, property.name) ?? [];
  const unknown = new Map(property.unknowns?.map(({ offset, text }) => [offset >> 2, text]));
  const path = pathOf(device);
  return Array.from({ length: Math.ceil(values.length / 2) }, (_, index) => ({
    id: `${path}#${index + 1}`,
    name: `pair ${index + 1}`,
    place: property.place,
    hz: unknown.has(2 * index) ? null : values[2 * index] * 1000,
    uv: unknown.has(2 * index + 1) ? undefined : values[2 * index + 1],
    unresolved: [unknown.get(2 * index) ?? [], unknown.get(2 * index + 1) ?? []].flat(),
  }));
}
