import type { Place } from '../text/errors.ts';

/** Part of a value that the source does not settle, such as a macro from a missing header. */
export interface UnknownValue {
  /** As it is written. */
  text: string;
  /** Where it stands in the value. The bytes there are zeros and mean nothing. */
  offset: number;
  length: number;
}

export interface Property {
  name: string;
  value: Uint8Array;
  /** Of its name, where it was last set. A DTB gives only the file. */
  place: Place;
  /** Present only in tolerant mode, and then never empty. */
  unknowns?: UnknownValue[];
}

export interface TreeNode {
  /** With its unit address. Empty for the root. */
  name: string;
  parent?: TreeNode;
  /** By name, in tree order. */
  properties: Map<string, Property>;
  /** By name, in tree order. */
  children: Map<string, TreeNode>;
  labels: string[];
  /** Of its name, where it is first written. A DTB gives only the file. */
  place: Place;
  /** The line of the brace that closes it there. */
  endLine?: number;
  /**
   * In tolerant mode, a stand-in for a node that is defined in a missing file. It is a child of the root, is named
   * as it was referred to (`&cpu0`), and holds only what the source adds to it.
   */
  external?: true;
  /** Children that `/delete-node/` took away, as they were then, and where it did so. */
  deleted?: { node: TreeNode; place: Place }[];
  /** In tolerant mode, unknown macros that stand where properties or children would. */
  unread?: { text: string; place: Place }[];
}

/** Something that tolerant mode assumed or could not resolve. */
export interface Note {
  kind: 'include' | 'macro' | 'condition' | 'reference' | 'syntax';
  /** The file, macro or label concerned; for `syntax`, a sentence. */
  subject: string;
  place: Place;
}

export interface DeviceTree {
  root: TreeNode;
  phandles: Map<number, TreeNode>;
  labels: Map<string, TreeNode>;
  /** The `/memreserve/` entries. */
  reservations: { address: bigint; size: bigint }[];
  /** Empty in strict mode and for a DTB. */
  notes: Note[];
}

/** The most nodes and properties that a reader builds. The largest real boards have about 10,000. */
export const MAX_ENTRIES = 1_000_000;

export const PHANDLE_NAMES: readonly string[] = ['phandle', 'linux,phandle'];

export function emptyTree(place: Place): DeviceTree {
  const root = addNode(undefined, '', place);
  return { root, phandles: new Map(), labels: new Map(), reservations: [], notes: [] };
}

export function addNode(parent: TreeNode | undefined, name: string, place: Place): TreeNode {
  const node: TreeNode = { name, parent, properties: new Map(), children: new Map(), labels: [], place };
  parent?.children.set(name, node);
  return node;
}

/** `top` and everything below it, in tree order. */
export function allNodes(top: TreeNode, found: TreeNode[] = []): TreeNode[] {
  found.push(top);
  for (const child of top.children.values()) allNodes(child, found);
  return found;
}

/** `/cpus/cpu@0`, or `&cpu0/cache` below a node that is defined elsewhere. */
export function pathOf({ name, parent, external }: TreeNode): string {
  if (external) return name;
  if (!parent) return '/';
  return `${parent.parent ? pathOf(parent) : ''}/${name}`;
}

/** The node at a path as `pathOf` writes it. The path may also start at any label: `&cpu0`. */
export function findNode(tree: DeviceTree, path: string): TreeNode | undefined {
  const [, start, rest] = /^(&\{[^}]*\}|[^/]*)(.*)$/s.exec(path) as string[];
  let node = start === '' && rest ? tree.root : undefined;
  if (start[0] === '&') node = tree.labels.get(start.slice(1)) ?? tree.root.children.get(start);
  for (const name of rest.split('/')) if (name) node = node?.children.get(name);
  return node;
}

const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);

/** The whole 32-bit cells of a property, ignoring stray bytes. Undefined if the node lacks it. */
export function cells(node: TreeNode, name: string): number[] | undefined {
  const value = node.properties.get(name)?.value;
  if (!value) return undefined;
  const found: number[] = [];
  for (let at = 0; at + 4 <= value.length; at += 4) {
    found.push(((value[at] << 24) | (value[at + 1] << 16) | (value[at + 2] << 8) | value[at + 3]) >>> 0);
  }
  return found;
}

/** The first cell of a property. Undefined if it is absent or too short. */
export function cell(node: TreeNode, name: string): number | undefined {
  return cells(node, name)?.[0];
}

/** The whole 64-bit values of a property, ignoring stray bytes. Undefined if the node lacks it. */
export function u64s(node: TreeNode, name: string): bigint[] | undefined {
  const value = node.properties.get(name)?.value;
  if (!value) return undefined;
  const view = viewOf(value);
  return Array.from({ length: value.length >> 3 }, (_, index) => view.getBigUint64(index * 8));
}

const decoder = new TextDecoder();

/** The NUL-terminated strings of a property. Undefined if the node lacks it. */
export function strings(node: TreeNode, name: string): string[] | undefined {
  const value = node.properties.get(name)?.value;
  return value && decoder.decode(value).split('\0').slice(0, -1);
}

/** The node that a property's cell points at. */
export function referredNode(
  tree: DeviceTree,
  node: TreeNode,
  name: string,
  index: number = 0,
): TreeNode | undefined {
  return tree.phandles.get(cells(node, name)?.[index] ?? 0);
}

/** Whether the kernel counts the node as present: it has no `status`, or `"okay"` or `"ok"`. */
export function isOkay(node: TreeNode): boolean {
  const status = strings(node, 'status');
  return !status || status[0] === 'okay' || status[0] === 'ok';
}

/** Whether an include that could hold nodes was not given. A header holds only macros. */
export function lacksSource({ notes }: DeviceTree): boolean {
  return notes.some(({ kind, subject }) => kind === 'include' && !subject.endsWith('.h'));
}

/** Whether the node is, or lies below, a stand-in. A missing file may then give it more than is seen here. */
export function isExternal({ external, parent }: TreeNode): boolean {
  return external ?? (!!parent && isExternal(parent));
}
