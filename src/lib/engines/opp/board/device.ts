import {
  cells,
  type DeviceTree,
  isOkay,
  pathOf,
  referredNode,
  type TreeNode,
} from '../../../devicetree/tree.ts';
import type { Place } from '../../../text/errors.ts';
import type { Reading } from '../table.ts';
import { okayChildren, supplyNames, type Wiring } from './discover.ts';
import { byLikelihood, likelyConfig } from './likely.ts';
import { type Written, writtenNodes, writtenPairs } from './written.ts';

/** What a driver tells the OPP core before it loads the table. */
export interface Config {
  /** The chip version, one number for each level of `opp-supported-hw`. */
  supportedHw?: number[];
  /** The X of `opp-microvolt-X`. */
  propName?: string;
  /** The X of each `X-supply` whose regulator the driver hands over. */
  supplies?: string[];
  /** Names from `clock-names`, for a device whose OPPs set several clocks. Linux 6.12 only. */
  clocks?: string[];
}

/** What the tree says about a device. */
export interface DeviceInfo {
  name: string;
  /** The path of its node. Null for a device without one, such as the stand-in for a table that nothing uses. */
  node: string | null;
  /** Whether its `status` lets a driver bind to it. */
  okay: boolean;
  binding: 'v1' | 'v2' | null;
  /** The path of the node that holds its OPPs: the table node, or for v1 its own. */
  table: string | null;
  /** Where those OPPs begin in the source. */
  place: Place | null;
  /** Whether the table has `opp-shared`. */
  shared: boolean;
  /** The X of each of its `X-supply` properties, the likeliest to power it first, with the regulator's path. */
  supplies: { name: string; node: string }[];
  /** How many numbers the table expects in a chip version; 0 if no OPP has `opp-supported-hw`. */
  hwLevels: number;
  /** Each X of the table's `opp-microvolt-X` properties. */
  propNames: string[];
  /** The supplies and clocks that its driver most likely hands over. */
  likely: Pick<Config, 'supplies' | 'clocks'>;
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** What the children of a table node call for. */
export class TableSource {
  readonly written: Written[];
  readonly users: Device[] = [];
  readonly hwLevels: number = 0;
  readonly propNames: string[];
  readonly supplyCount: number = 0;
  /** The kernel takes the shape of the whole table from this one. */
  readonly firstOpp: TreeNode | undefined;

  constructor(node: TreeNode) {
    const children = okayChildren(node);
    const names = new Set<string>();
    for (const child of children) {
      this.hwLevels = gcd(this.hwLevels, cells(child, 'opp-supported-hw')?.length ?? 0);
      for (const { name, value } of child.properties.values()) {
        const match = /^opp-microvolt(?:-(.+))?$/.exec(name);
        if (match?.[1]) names.add(match[1]);
        if (match) this.supplyCount ||= value.length % 12 === 0 ? value.length / 12 : value.length >> 2;
      }
    }
    this.written = writtenNodes(node);
    this.propNames = [...names].sort();
    this.firstOpp = children[0];
  }
}

export class Device {
  readonly name: string;
  readonly node: TreeNode | undefined;
  readonly tableNode: TreeNode | undefined;
  readonly written: Written[];
  readonly source: TableSource | undefined;
  readonly info: DeviceInfo;
  /** What came of its latest attempt to load its table. */
  reading: Reading | undefined = undefined;
  /** Its successful `ofAddTable` calls that no `ofRemoveTable` has followed. */
  loads: number = 0;

  constructor(tree: DeviceTree, { name, node, tableNode }: Wiring, source: TableSource | undefined) {
    this.name = name;
    this.node = node;
    this.tableNode = tableNode;
    this.source = source;
    source?.users.push(this);
    this.written = source?.written ?? (node ? writtenPairs(node) : []);

    const pairs = node?.properties.get('operating-points');
    const supplies = supplyNames(node)
      .sort(byLikelihood)
      .flatMap((supply) => {
        const regulator = node && referredNode(tree, node, `${supply}-supply`);
        return regulator ? { name: supply, node: pathOf(regulator) } : [];
      });
    const holder = tableNode ?? (pairs && node);
    this.info = {
      name,
      node: node ? pathOf(node) : null,
      okay: !node || isOkay(node),
      binding: tableNode ? 'v2' : pairs ? 'v1' : null,
      table: holder ? pathOf(holder) : null,
      place: (tableNode ?? pairs)?.place ?? null,
      shared: tableNode?.properties.has('opp-shared') ?? false,
      supplies,
      hwLevels: source?.hwLevels ?? 0,
      propNames: source?.propNames ?? [],
      likely: node
        ? likelyConfig(
            this,
            node,
            supplies.map((supply) => supply.name),
          )
        : {},
    };
  }
}
