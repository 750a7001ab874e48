import { allNodes, cells, referredNode, type TreeNode } from '../../devicetree/tree.ts';
import { writeDts } from '../../devicetree/write-dts.ts';
import { discoverDevices, discoverProviders, supplyNames } from '../../engines/opp/board/discover.ts';
import type { TextFile } from '../../scenario/scenario.ts';
import { readSource } from './sources.ts';

/** What the OPP core and the stand-in hardware read outside a table. */
const PROPERTIES =
  /^(status|(linux,)?phandle|operating-points(-v2)?|.*-supply|clocks|clock-(names|latency|frequency)|voltage-tolerance|interconnects|#(clock|interconnect|power-domain)-cells|regulator-(name|m..-microvolt|ramp-delay))$/;

/** One file with only the devices that have OPPs, their tables and their providers. */
export function essentials(main: TextFile, includes: TextFile[]): string {
  const { tree } = readSource(main, includes);
  const devices = discoverDevices(tree);
  const tables = new Set(devices.flatMap(({ tableNode }) => tableNode ?? []));
  const whole = new Set([...tables].flatMap((table) => [table, ...table.children.values()]));
  const users = new Set(devices.flatMap(({ node }) => node ?? []));
  const needed = [
    ...whole,
    ...users,
    ...[...whole].flatMap((node) => cells(node, 'required-opps') ?? []).map((one) => tree.phandles.get(one)),
    ...[...users].flatMap((node) =>
      supplyNames(node).map((name) => referredNode(tree, node, `${name}-supply`)),
    ),
    ...discoverProviders(tree, devices, 'clocks', '#clock-cells'),
    ...discoverProviders(tree, devices, 'interconnects', '#interconnect-cells'),
  ];
  const kept = new Set<TreeNode>([tree.root]);
  for (let node of needed) for (; node; node = node.parent) kept.add(node);

  for (const node of allNodes(tree.root)) {
    if (!kept.has(node)) node.parent?.children.delete(node.name);
    if (whole.has(node)) continue;
    node.unread = undefined;
    for (const name of node.properties.keys()) {
      const isUsersOnly = /-supply$|^(clocks|interconnects)$/.test(name);
      if (!PROPERTIES.test(name) || (isUsersOnly && !users.has(node))) node.properties.delete(name);
    }
  }
  for (const [phandle, node] of tree.phandles) if (!kept.has(node)) tree.phandles.delete(phandle);
  return writeDts({ ...tree, reservations: [] });
}
