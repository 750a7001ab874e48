import { InputError } from '../../text/errors.ts';
import { LIMITS, mebibytes } from '../../text/limits.ts';
import { shortened } from '../../text/phrases.ts';
import {
  allNodes,
  cell,
  lacksSource,
  pathOf,
  PHANDLE_NAMES,
  type Property,
  strings,
  type TreeNode,
} from '../tree.ts';
import type { TreeBuilder } from './builder.ts';

const encoder = new TextEncoder();

function setCell(bytes: Uint8Array, offset: number, value: number): Uint8Array {
  bytes.set([value >>> 24, value >>> 16, value >>> 8, value], offset);
  return bytes;
}

/** The phandles that the source gives by number. */
function writtenPhandles(builder: TreeBuilder, nodes: TreeNode[]): Map<TreeNode, number> {
  const phandles = new Map<TreeNode, number>();
  for (const node of nodes) {
    for (const name of PHANDLE_NAMES) {
      const property = node.properties.get(name);
      if (!property || property.unknowns) continue;
      const fail = (fault: string): never => {
        throw new InputError(`this phandle ${fault}.`, property.place);
      };
      const [reference] = builder.references.get(property) ?? [];
      const phandle = cell(node, name) ?? 0;
      const owner = reference
        ? builder.resolve(reference.target, reference.place)
        : builder.tree.phandles.get(phandle);
      if (property.value.length !== 4) fail('must be one cell');
      if (owner && owner !== node) fail(`already belongs to ${shortened(pathOf(owner))}`);
      if (reference) continue;
      if (phandle === 0 || phandle === 0xffffffff) fail('has a reserved value');
      if ((phandles.get(node) ?? phandle) !== phandle) fail("differs from the node's other one");
      phandles.set(node, phandle);
      builder.tree.phandles.set(phandle, node);
    }
  }
  return phandles;
}

/** Puts strings into a value at offsets, which are in ascending order. */
function insert(property: Property, insertions: [offset: number, bytes: Uint8Array][]): void {
  const { value, unknowns = [] } = property;
  const result = new Uint8Array(insertions.reduce((sum, [, bytes]) => sum + bytes.length, value.length));
  let [copied, shift, unknown] = [0, 0, 0];
  for (const [offset, bytes] of [...insertions, [value.length, new Uint8Array()] as const]) {
    result.set(value.subarray(copied, offset), copied + shift);
    result.set(bytes, offset + shift);
    while (unknowns[unknown]?.offset < offset) unknowns[unknown++].offset += shift;
    [copied, shift] = [offset, shift + bytes.length];
  }
  property.value = result;
}

/** A `name` property may only repeat the node's name, and dtc leaves it out. */
function dropNameProperty(node: TreeNode): void {
  const property = node.properties.get('name');
  if (!property || node.external || property.unknowns) return;
  if (strings(node, 'name')?.join() !== node.name.split('@')[0]) {
    throw new InputError("a name property must repeat the node's name.", property.place);
  }
  node.properties.delete('name');
}

/** Fills in every reference, numbering phandles in the order that dtc does, and drops unused optional nodes. */
export function link(builder: TreeBuilder): void {
  builder.settle();
  const { tree } = builder;
  const nodes = allNodes(tree.root);
  const phandles = writtenPhandles(builder, nodes);
  const encodedPaths = new Map<TreeNode, Uint8Array>();
  let [next, pathBytes] = [1, 0];

  function phandleOf(node: TreeNode): number {
    const known = phandles.get(node);
    if (known) return known;
    while (tree.phandles.has(next)) next++;
    phandles.set(node, next);
    tree.phandles.set(next, node);
    if (!node.properties.has('phandle')) {
      node.properties.set('phandle', {
        name: 'phandle',
        value: setCell(new Uint8Array(4), 0, next),
        place: node.place,
      });
    }
    return next;
  }

  for (const node of nodes) {
    dropNameProperty(node);
    for (const property of node.properties.values()) {
      const references = builder.references.get(property);
      if (!references) continue;
      const paths: [number, Uint8Array][] = [];
      for (const { target, as, offset, place } of references) {
        const referred = builder.resolve(target, place);
        builder.optional.delete(referred);
        if (as === 'phandle') {
          setCell(property.value, offset, phandleOf(referred));
          continue;
        }
        const path = encodedPaths.get(referred) ?? encoder.encode(`${pathOf(referred)}\0`);
        encodedPaths.set(referred, path);
        paths.push([offset, path]);
        if ((pathBytes += path.length) > LIMITS.scenarioBytes) {
          throw new InputError(`paths grow past the limit of ${mebibytes(LIMITS.scenarioBytes)}.`, place);
        }
      }
      if (paths.length > 0) insert(property, paths);
    }
  }
  // With a file missing, the reference that keeps a node may be in it.
  if (lacksSource(tree)) return;
  for (const node of builder.optional) builder.deleteNode(node);
}
