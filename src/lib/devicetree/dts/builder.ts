import { describePlace, InputError, type Place } from '../../text/errors.ts';
import { grouped, shortened } from '../../text/phrases.ts';
import { addNode, type DeviceTree, findNode, MAX_ENTRIES, type Property, type TreeNode } from '../tree.ts';
import type { NoteTaker } from './preprocess.ts';
import type { Reference, WrittenValue } from './values.ts';

/** What a label can stand on. A label inside a value goes when the value is replaced. */
type Labelled = TreeNode | Property | Uint8Array;
type Entries = Map<string, TreeNode | Property>;

/** A tree while its source is being read: later blocks change and delete what earlier ones wrote. */
export class TreeBuilder {
  readonly tree: DeviceTree;
  readonly references: Map<Property, Reference[]> = new Map();
  /** The nodes marked `/omit-if-no-ref/`. */
  readonly optional: Set<TreeNode> = new Set();
  readonly #note: NoteTaker | undefined;
  /** A label may be in two places for a while, if one of them is deleted later. */
  readonly #owners: Map<string, Map<Labelled, Place>> = new Map();
  readonly #labels: Map<Labelled, string[]> = new Map();
  /** For a map that has lost entries, all that it ever had: dtc puts one that returns back in its old position. */
  readonly #history: Map<Entries, Entries> = new Map();
  #entries: number = 0;

  constructor(tree: DeviceTree, note: NoteTaker | undefined) {
    this.tree = tree;
    this.#note = note;
  }

  child(parent: TreeNode, name: string, place: Place): TreeNode {
    const present = parent.children.get(name);
    if (present) return present;
    const former = this.#history.get(parent.children)?.get(name) as TreeNode | undefined;
    const node = former ?? addNode(parent, name, place);
    node.place = place;
    node.endLine = undefined;
    this.#put(parent.children, node);
    return node;
  }

  setProperty(node: TreeNode, name: string, place: Place, value: WrittenValue): Property {
    const earlier = node.properties.get(name);
    const property = earlier ?? { name, value: value.bytes, place };
    if (earlier) this.#unlabel(earlier.value);
    property.value = value.bytes;
    property.place = place;
    if (value.unknowns.length > 0) property.unknowns = value.unknowns;
    else if (property.unknowns) delete property.unknowns;
    if (value.references.length > 0 || (earlier && this.references.has(earlier)))
      this.references.set(property, value.references);
    this.label(value.bytes, value.labels, place);
    this.#put(node.properties, property);
    return property;
  }

  label(owner: Labelled, names: string[], place: Place): void {
    for (const name of names) {
      const owners = this.#owners.get(name) ?? new Map<Labelled, Place>();
      if (owners.has(owner)) continue;
      this.#owners.set(name, owners.set(owner, place));
      const labels = this.#labels.get(owner) ?? ('labels' in owner ? owner.labels : []);
      this.#labels.set(owner, labels);
      labels.push(name);
      if ('labels' in owner && !this.tree.labels.has(name)) this.tree.labels.set(name, owner);
    }
  }

  /** The node that `&label` or `&{/path}` means. Tolerant mode makes a stand-in for one that is not here. */
  resolve(target: string, place: Place): TreeNode {
    const path = target[1] === '{' ? target.slice(2, -1).replace(/^(?!\/)/, '&') : target;
    const found = findNode(this.tree, path);
    if (found) return found;
    if (!this.#note) throw new InputError(`${shortened(target)} refers to no node.`, place);
    this.#note('reference', target, place);
    return Object.assign(this.child(this.tree.root, target, place), { external: true });
  }

  deleteProperty(node: TreeNode, name: string): void {
    const property = node.properties.get(name);
    if (!property) return;
    this.#unlabel(property);
    this.#unlabel(property.value);
    this.#remove(node.properties, name);
  }

  /** With a place, the parent remembers the node, so that its absence can be explained. */
  deleteNode(node: TreeNode, place?: Place): void {
    if (place && node.parent) {
      const copy = { ...node, properties: new Map(node.properties), labels: [...node.labels] };
      (node.parent.deleted ??= []).push({ node: copy, place });
    }
    for (const child of node.children.values()) this.deleteNode(child);
    for (const name of node.properties.keys()) this.deleteProperty(node, name);
    this.#unlabel(node);
    node.deleted = node.unread = undefined;
    if (node.parent) this.#remove(node.parent.children, node.name);
  }

  /** Settles the order of what was deleted and written again, and refuses a label that is in two places. */
  settle(): void {
    for (const [entries, history] of this.#history) {
      for (const [name, entry] of history) if (entries.delete(name)) entries.set(name, entry);
    }
    for (const [name, owners] of this.#owners) {
      const [first, second] = owners.values();
      if (!second) continue;
      throw new InputError(
        `the label ${shortened(name)} is already used at ${describePlace(first)}.`,
        second,
      );
    }
  }

  #unlabel(owner: Labelled): void {
    for (const name of this.#labels.get(owner)?.splice(0) ?? []) {
      const owners = this.#owners.get(name);
      owners?.delete(owner);
      const [heir] = owners?.keys() ?? [];
      if (heir && 'labels' in heir) this.tree.labels.set(name, heir);
      else this.tree.labels.delete(name);
    }
  }

  #put(entries: Entries, entry: TreeNode | Property): void {
    if (++this.#entries > MAX_ENTRIES) {
      throw new InputError(
        `the tree is past the limit of ${grouped(MAX_ENTRIES)} nodes and properties.`,
        entry.place,
      );
    }
    entries.set(entry.name, entry);
    if (this.#history.size > 0) this.#history.get(entries)?.set(entry.name, entry);
  }

  #remove(entries: Entries, name: string): void {
    if (!this.#history.has(entries)) this.#history.set(entries, new Map(entries));
    entries.delete(name);
  }
}
