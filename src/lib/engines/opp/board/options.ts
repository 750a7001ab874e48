import { readDts } from '../../../devicetree/read-dts.ts';
import { type DeviceTree, findNode, type TreeNode } from '../../../devicetree/tree.ts';
import { quoted } from '../../../text/literal.ts';
import { asFields, asInteger, asList, asOneOf, asString, refuse } from '../../arguments.ts';
import { KERNELS, type KernelVersion } from '../../engine.ts';
import { Board } from './board.ts';
import type { Config } from './device.ts';
import * as discover from './discover.ts';
import type { ClockInfo, RegulatorInfo } from './hardware.ts';

/** A node is named by its path, such as `/cpus/cpu@0`, or by a label, such as `&cpu0`. */
export interface OppOptions {
  /** Default: `'6.12'`. */
  kernel?: KernelVersion;
  /** Device-tree source, read tolerantly. Without it there is one device, `cpu0`, with a clock and no table. */
  dts?: string;
  /** The name of that source, for messages and places. */
  file?: string;
  /** The text of other files that the source may include, by name. */
  files?: Record<string, string>;
  /** Default: every node with OPPs, named after its node, and a stand-in for each table that no node uses. */
  devices?: { name: string; node?: string | null }[];
  /** Default: every clock of those devices, at its `clock-frequency` or 24 MHz. One that is left out has no driver yet. */
  clocks?: ({ node: string } & Partial<ClockInfo>)[];
  /** Default: every supply of those devices, making any voltage within its node's limits. */
  regulators?: ({ node: string } & Partial<Omit<RegulatorInfo, 'assumed'>>)[];
  /** Default: every interconnect provider of those devices. */
  interconnects?: { node: string }[];
}

const BARE_BOARD = `/ {
  clk: clk { #clock-cells = <0>; };
  vdd: vdd { regulator-min-microvolt = <800000>; regulator-max-microvolt = <1400000>; };
  cpu0 { clocks = <&clk>; vdd-supply = <&vdd>; };
};`;

const MOST_NAMES = 64;

export const asAmount = (name: string, value: unknown): number =>
  asInteger(name, value, 0, Number.MAX_SAFE_INTEGER);

export const asCell = (name: string, value: unknown): number => asInteger(name, value, 0, 0xffffffff);

export function asSome<Item>(
  name: string,
  value: unknown,
  asItem: (name: string, item: unknown) => Item,
): Item[] {
  const items = asList(name, value, asItem, MOST_NAMES);
  return items.length > 0 ? items : refuse(name, 'an array of at least one', value);
}

export function asConfig(name: string, value: unknown): Config {
  const given = asFields(name, value, ['supportedHw', 'propName', 'supplies', 'clocks']);
  return {
    ...(given.supportedHw !== undefined && { supportedHw: asSome('supportedHw', given.supportedHw, asCell) }),
    ...(given.propName !== undefined && { propName: asString('propName', given.propName) }),
    ...(given.clocks !== undefined && { clocks: asSome('clocks', given.clocks, asString) }),
    ...(given.supplies !== undefined && { supplies: asSome('supplies', given.supplies, asString) }),
  };
}

function asNode(tree: DeviceTree, name: string, value: unknown): TreeNode {
  return (
    findNode(tree, asString(name, value)) ?? refuse(name, 'the path or &label of a node in the tree', value)
  );
}

function asClock(tree: DeviceTree, name: string, value: unknown): ClockInfo {
  const given = asFields(name, value, ['name', 'node', 'hz', 'stepHz']);
  const found = discover.clockAt(asNode(tree, `${name}.node`, given.node));
  return {
    name: asString(`${name}.name`, given.name ?? found.name),
    node: found.node,
    hz: asAmount(`${name}.hz`, given.hz ?? found.hz),
    stepHz: asInteger(`${name}.stepHz`, given.stepHz ?? found.stepHz, 1, Number.MAX_SAFE_INTEGER),
  };
}

function asRegulator(tree: DeviceTree, name: string, value: unknown): RegulatorInfo {
  const given = asFields(name, value, ['name', 'node', 'minUv', 'maxUv', 'stepUv', 'uv', 'rampUvPerUs']);
  const found = discover.regulatorAt(asNode(tree, `${name}.node`, given.node));
  const minUv = asCell(`${name}.minUv`, given.minUv ?? found.minUv);
  const maxUv = asInteger(`${name}.maxUv`, given.maxUv ?? found.maxUv, minUv, 0xffffffff);
  return {
    name: asString(`${name}.name`, given.name ?? found.name),
    node: found.node,
    minUv,
    maxUv,
    stepUv:
      asInteger(`${name}.stepUv`, given.stepUv ?? found.stepUv, minUv === maxUv ? 0 : 1, 0xffffffff) || 1,
    uv: asCell(`${name}.uv`, given.uv ?? minUv),
    rampUvPerUs: asCell(`${name}.rampUvPerUs`, given.rampUvPerUs ?? found.rampUvPerUs),
    ...(found.assumed && given.maxUv === undefined && { assumed: true }),
  };
}

function asWiring(tree: DeviceTree, name: string, value: unknown): discover.Wiring {
  const given = asFields(name, value, ['name', 'node']);
  const node = (given.node ?? null) === null ? undefined : asNode(tree, `${name}.node`, given.node);
  return { name: asString(`${name}.name`, given.name), node, tableNode: discover.tableNodeOf(tree, node) };
}

function asFiles(value: unknown): Record<string, string> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    return refuse('files', "an object such as { 'soc.dtsi': text }", value);
  }
  return Object.fromEntries(
    Object.entries(value).map(([name, text]) => [name, asString(`files[${quoted(name)}]`, text)]),
  );
}

const FIELDS = [
  'kernel',
  'dts',
  'file',
  'files',
  'devices',
  'clocks',
  'regulators',
  'interconnects',
] as const;

export function asSetup(options: unknown): { version: KernelVersion; board: Board } {
  const given = asFields('options', options, FIELDS);
  const version = asOneOf('kernel', given.kernel ?? '6.12', KERNELS);
  const tree = readDts(asString('dts', given.dts ?? BARE_BOARD), {
    mode: 'tolerant',
    file: given.file === undefined ? undefined : asString('file', given.file),
    files: asFiles(given.files ?? {}),
  });
  const listOf = <Item>(
    name: (typeof FIELDS)[number],
    asItem: (tree: DeviceTree, name: string, item: unknown) => Item,
    value: unknown = given[name],
  ): Item[] | undefined =>
    value === undefined ? undefined : asList(name, value, (itemName, item) => asItem(tree, itemName, item));

  const bareDevices = given.dts === undefined ? [{ name: 'cpu0', node: '/cpu0' }] : undefined;
  const devices = listOf('devices', asWiring, given.devices ?? bareDevices) ?? discover.discoverDevices(tree);
  const board = new Board(
    tree,
    devices,
    listOf('clocks', asClock) ?? discover.discoverClocks(tree, devices),
    listOf('regulators', asRegulator) ?? discover.discoverRegulators(tree, devices),
    listOf('interconnects', (_, name, item) =>
      asNode(tree, `${name}.node`, asFields(name, item, ['node']).node),
    ) ?? discover.discoverProviders(tree, devices, 'interconnects', '#interconnect-cells'),
  );
  return { version, board };
}
