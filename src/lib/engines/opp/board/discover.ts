import {
  allNodes,
  cell,
  cells,
  type DeviceTree,
  isOkay,
  pathOf,
  referredNode,
  strings,
  type TreeNode,
} from '../../../devicetree/tree.ts';
import type { ClockInfo, RegulatorInfo } from './hardware.ts';
import { isKnown } from './written.ts';

/** Where a device's OPPs are written. A table that no device uses gets a stand-in, which has no node. */
export interface Wiring {
  name: string;
  node?: TreeNode;
  tableNode?: TreeNode;
}

const BOOT_HZ = 24_000_000;
const ASSUMED_RANGE = { minUv: 500_000, maxUv: 2_000_000, assumed: true } as const;
const OPP_PROPERTY = /^opp-(hz$|level$|microvolt|peak-kBps$)/;

export const okayChildren = (node: TreeNode | undefined): TreeNode[] =>
  [...(node?.children.values() ?? [])].filter(isOkay);

export const tableNodeOf = (tree: DeviceTree, node: TreeNode | undefined): TreeNode | undefined =>
  node && referredNode(tree, node, 'operating-points-v2');

/** The nodes that a list such as `clocks` points at. Each phandle is followed by its provider's `sizeName` cells. */
export function providersIn(
  tree: DeviceTree,
  node: TreeNode | undefined,
  name: string,
  sizeName: string,
): (TreeNode | undefined)[] {
  const values = (node && cells(node, name)) ?? [];
  const found: (TreeNode | undefined)[] = [];
  for (let at = 0; at < values.length; at++) {
    const provider = tree.phandles.get(values[at]);
    found.push(provider);
    at += (provider && cell(provider, sizeName)) ?? 0;
  }
  return found;
}

/** The names X of a node's `X-supply` properties. */
export function supplyNames(node: TreeNode | undefined): string[] {
  return [...(node?.properties.keys() ?? [])].flatMap((name) => /^(.+)-supply$/.exec(name)?.[1] ?? []);
}

function looksLikeTable(node: TreeNode): boolean {
  if (strings(node, 'compatible')?.some((name) => name.startsWith('operating-points-v2'))) return true;
  return [...node.children.values()].some(
    (child) => !child.external && [...child.properties.keys()].some((name) => OPP_PROPERTY.test(name)),
  );
}

/** Each node's preferred name, or its path where several would have the same. */
function namesFor(nodes: TreeNode[], preferred: (node: TreeNode) => string): string[] {
  const names = nodes.map((node) => preferred(node).replace(/^&/, ''));
  const uses = new Map<string, number>();
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  return names.map((name, at) => (name && uses.get(name) === 1 ? name : pathOf(nodes[at])));
}

/** Tree order, except that the owner of a required table comes before those who require it. */
function inLoadOrder(tree: DeviceTree, devices: Wiring[]): Wiring[] {
  const owners = new Map<TreeNode | undefined, Wiring>();
  for (const device of devices) {
    if (device.tableNode && !owners.has(device.tableNode)) owners.set(device.tableNode, device);
  }
  const needs = (device: Wiring): Wiring[] => {
    const { tableNode } = device;
    // A table's other users come after its owner, so what it needs has been seen to by then.
    const first = owners.get(tableNode) === device ? okayChildren(tableNode)[0] : undefined;
    const phandles = (first && cells(first, 'required-opps')) ?? [];
    return phandles.flatMap((phandle) => owners.get(tree.phandles.get(phandle)?.parent) ?? []);
  };
  const ordered = new Set<Wiring>();
  const opened = new Set<Wiring>();
  const todo = [...devices].reverse();
  for (let device = todo.at(-1); device; device = todo.at(-1)) {
    if (opened.has(device)) {
      ordered.add(device);
      todo.pop();
    } else {
      opened.add(device);
      for (const owner of needs(device).reverse()) if (!opened.has(owner)) todo.push(owner);
    }
  }
  return [...ordered];
}

export function discoverDevices(tree: DeviceTree): Wiring[] {
  const nodes = allNodes(tree.root);
  const users = nodes.filter(
    ({ properties }) => properties.has('operating-points') || properties.has('operating-points-v2'),
  );
  const used = new Set(users.map((node) => tableNodeOf(tree, node)));
  const unused = nodes.filter((node) => !used.has(node) && looksLikeTable(node));
  const names = namesFor([...users, ...unused], (node) => node.name);
  return inLoadOrder(tree, [
    ...users.map((node, at) => ({ name: names[at], node, tableNode: tableNodeOf(tree, node) })),
    ...unused.map((tableNode, at) => ({ name: names[users.length + at], tableNode })),
  ]);
}

const distinct = (nodes: (TreeNode | undefined)[]): TreeNode[] =>
  [...new Set(nodes)].filter((node) => node !== undefined);

export function discoverProviders(
  tree: DeviceTree,
  devices: Wiring[],
  name: string,
  sizeName: string,
): TreeNode[] {
  return distinct(devices.flatMap(({ node }) => providersIn(tree, node, name, sizeName)));
}

export function clockAt(node: TreeNode, name: string = node.name): ClockInfo {
  return { name, node: pathOf(node), hz: cell(node, 'clock-frequency') || BOOT_HZ, stepHz: 1 };
}

export function discoverClocks(tree: DeviceTree, devices: Wiring[]): ClockInfo[] {
  const nodes = discoverProviders(tree, devices, 'clocks', '#clock-cells');
  return namesFor(nodes, (node) => node.name).map((name, at) => clockAt(nodes[at], name));
}

const regulatorName = (node: TreeNode): string => strings(node, 'regulator-name')?.[0] ?? node.name;

export function regulatorAt(node: TreeNode, name: string = regulatorName(node)): RegulatorInfo {
  const [minUv, maxUv] = ['regulator-min-microvolt', 'regulator-max-microvolt'].map((property) =>
    isKnown(node, property) ? cell(node, property) : undefined,
  );
  const range = minUv === undefined || maxUv === undefined ? ASSUMED_RANGE : { minUv, maxUv };
  const rampUvPerUs = cell(node, 'regulator-ramp-delay') ?? 0;
  return { name, node: pathOf(node), ...range, stepUv: 1, uv: range.minUv, rampUvPerUs };
}

export function discoverRegulators(tree: DeviceTree, devices: Wiring[]): RegulatorInfo[] {
  const nodes = distinct(
    devices.flatMap(({ node }) =>
      supplyNames(node).map((name) => node && referredNode(tree, node, `${name}-supply`)),
    ),
  );
  return namesFor(nodes, regulatorName).map((name, at) => regulatorAt(nodes[at], name));
}
