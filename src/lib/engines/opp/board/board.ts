import { type DeviceTree, isOkay, pathOf, referredNode, type TreeNode } from '../../../devicetree/tree.ts';
import { quoted } from '../../../text/literal.ts';
import { asOneOf, UsageError } from '../../arguments.ts';
import { Device, TableSource } from './device.ts';
import { providersIn, type Wiring } from './discover.ts';
import { Clock, type ClockInfo, Regulator, type RegulatorInfo } from './hardware.ts';

/** A provider that is in the tree, but has no driver yet. */
export class Deferred {
  readonly provider: string;

  constructor(node: TreeNode) {
    this.provider = pathOf(node);
  }
}

/** The one of `things` that has the name `value`. */
export function named<Thing>(name: string, value: unknown, things: ReadonlyMap<string, Thing>): Thing {
  if (things.size === 0) throw new UsageError(`There is no ${name} on this board.`);
  return things.get(value as string) ?? (things.get(asOneOf(name, value, [...things.keys()])) as Thing);
}

/** The tree, and the devices and stand-in hardware that belong to its nodes. */
export class Board {
  readonly tree: DeviceTree;
  readonly devices: Map<string, Device> = new Map();
  /** By the path of their nodes. */
  readonly clocks: Map<string, Clock>;
  readonly regulators: Map<string, Regulator>;
  readonly interconnects: Set<TreeNode>;

  constructor(
    tree: DeviceTree,
    devices: Wiring[],
    clocks: ClockInfo[],
    regulators: RegulatorInfo[],
    interconnects: TreeNode[],
  ) {
    this.tree = tree;
    this.clocks = new Map(clocks.map((info) => [info.node, new Clock(info)]));
    this.regulators = new Map(regulators.map((info) => [info.node, new Regulator(info)]));
    this.interconnects = new Set(interconnects);
    const sources = new Map<TreeNode | undefined, TableSource>();
    for (const wiring of devices) {
      const { name, tableNode } = wiring;
      if (this.devices.has(name)) throw new UsageError(`Two devices are called ${quoted(name)}.`);
      if (tableNode && !sources.has(tableNode)) sources.set(tableNode, new TableSource(tableNode));
      this.devices.set(name, new Device(tree, wiring, sources.get(tableNode)));
    }
  }

  /** The clock of one entry of a device's `clocks`. */
  clockOf({ node }: Device, index: number = 0): Clock | Deferred | undefined {
    const provider = providersIn(this.tree, node, 'clocks', '#clock-cells')[index];
    if (!provider || !isOkay(provider)) return undefined;
    return this.clocks.get(pathOf(provider)) ?? new Deferred(provider);
  }

  regulatorOf({ node }: Device, supply: string): Regulator | Deferred | undefined {
    const provider = node && referredNode(this.tree, node, `${supply}-supply`);
    return provider && (this.regulators.get(pathOf(provider)) ?? new Deferred(provider));
  }
}

export function byName<Part extends Clock | Regulator>(parts: Iterable<Part>): Map<string, Part> {
  return new Map([...parts].map((part) => [part.info.name, part]));
}
