import { cell, cells, isOkay, type Property, strings, type TreeNode } from '../../devicetree/tree.ts';
import type { Device } from './board/device.ts';
import type { Written } from './board/written.ts';
import type { Cause } from './causes.ts';
import type { Errno } from './constants.ts';
import type { Journal } from './journal.ts';
import { failLoad, sayNoBinding } from './narration.ts';
import { Entry, NO_SUPPLY, type Reading, type Supply } from './table.ts';

/** Why a written OPP is not even looked at. */
export function whyPassedOver({ node, unresolved }: Written): Cause | undefined {
  if (node && !isOkay(node) && !node.properties.get('status')?.unknowns) {
    return { kind: 'status', status: strings(node, 'status')?.[0] ?? '' };
  }
  return unresolved.length > 0 ? { kind: 'unresolved', texts: unresolved } : undefined;
}

/** The error of a device that has no list of v1 pairs, or a list that is not pairs. */
export function checkPairs(journal: Journal, device: Device, reading: Reading): Errno | null {
  const values = device.node && cells(device.node, 'operating-points');
  if (!values) return sayNoBinding(journal, device);
  if (values.length % 2 === 0) return null;
  journal.error(`${device.name}: _of_add_opp_table_v1: Invalid OPP table`);
  return failLoad(journal, reading, { errno: 'EINVAL', cause: { kind: 'odd-pairs', cells: values.length } });
}

export function entryForNode(written: Written, node: TreeNode, rates: number[]): Entry {
  const entry = new Entry(rates, written);
  entry.turbo = node.properties.has('turbo-mode');
  entry.latencyNs = cell(node, 'clock-latency-ns') ?? 0;
  return entry;
}

/** `opp-microvolt-X` where the table has a name X and the node has that property, or else `opp-microvolt`. */
export function namedProperty(
  node: TreeNode,
  base: string,
  propName: string | undefined,
): Property | undefined {
  const named = propName === undefined ? undefined : node.properties.get(`${base}-${propName}`);
  return named ?? node.properties.get(base);
}

/** One cell for each supply, or three: target, minimum and maximum. */
export function supplyAt(voltages: number[], index: number, supplies: number): Supply {
  const width = voltages.length === 3 * supplies ? 3 : 1;
  const [uv = 0, minUv = uv, maxUv = uv] = voltages.slice(index * width, (index + 1) * width);
  return { ...NO_SUPPLY, uv, minUv, maxUv };
}

/** Whether each cell of a group, from `start`, has a bit in common with the version's number in its position. */
export function groupMatches(masks: number[], versions: number[], start: number = 0): boolean {
  return versions.every((version, level) => (version & masks[start + level]) !== 0);
}
