import type { TreeNode } from '../../../../devicetree/tree.ts';
import type { Device } from '../../board/device.ts';
import { type Entry, type Setting, Table } from '../../table.ts';

/** The table behind one position of `required-opps`. It is pending until that table exists. */
export interface Requirement {
  node: TreeNode;
  table: HeldTable | undefined;
}

/** A table of Linux 6.12, which lives for as long as something holds it. */
export class HeldTable extends Table {
  /** The v2 table node that it was made for. */
  node: TreeNode | undefined = undefined;
  loadCount: number = 0;
  /** Calls of `add` less calls of `remove`. Removing static OPPs takes it below 0. */
  added: number = 0;
  /** How many positions of other tables' `required-opps` lead here. */
  links: number = 0;
  requirements: Requirement[] = [];
  /** Its OPPs by their nodes, for the tables that require them. */
  readonly byNode: Map<TreeNode, Entry> = new Map();
  /** The settings that devices have made and not yet given back. */
  readonly tokens: { device: Device; setting: Setting }[] = [];
  /** Whether it was given exactly one supply. Giving the supply back does not clear this. */
  setsVoltage: boolean = false;
  isPowered: boolean = false;
  lastRate: number = 0;
  lastPeakKBps: number[] = [];

  get holds(): number {
    return this.loadCount + this.added + this.links + this.tokens.length;
  }

  get isPending(): boolean {
    return this.requirements.some(({ table }) => !table);
  }

  get isPowerDomain(): boolean {
    return this.maker.node?.properties.has('#power-domain-cells') ?? false;
  }
}
