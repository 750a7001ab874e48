import { InputError } from '../text/errors.ts';
import { LIMITS, mebibytes } from '../text/limits.ts';
import { counted, grouped, hex, shortened } from '../text/phrases.ts';
import {
  addNode,
  allNodes,
  cell,
  type DeviceTree,
  emptyTree,
  MAX_ENTRIES,
  PHANDLE_NAMES,
  type TreeNode,
} from './tree.ts';

const MAGIC = [0xd0, 0x0d, 0xfe, 0xed];
const HEADER_BYTES = 40;
const HEADER = {
  totalSize: 4,
  structureOffset: 8,
  stringsOffset: 12,
  reservationsOffset: 16,
  version: 20,
  lastCompatibleVersion: 24,
  stringsSize: 32,
  structureSize: 36,
} as const;
const TOKEN = { beginNode: 1, endNode: 2, property: 3, nop: 4, end: 9 } as const;

/** Many properties can share one name, so its length needs a bound of its own. */
const MAX_NAME_BYTES = 1024;
const NAME = /^[\w,.+*#?@-]+$/;

const decoder = new TextDecoder();
const aligned = (offset: number): number => Math.ceil(offset / 4) * 4;

export function isDtb(bytes: Uint8Array): boolean {
  return MAGIC.every((byte, at) => bytes[at] === byte);
}

/** A range of the file. Every read is checked against its end. */
class Block {
  at: number;
  readonly #name: string;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #file: string | undefined;

  constructor(name: string, blob: Uint8Array, start: number, end: number, file: string | undefined) {
    this.at = start;
    this.#name = name;
    this.#bytes = blob.subarray(0, end);
    this.#view = new DataView(blob.buffer, blob.byteOffset, blob.length);
    this.#file = file;
    if (start < HEADER_BYTES || start > end || end > blob.length)
      this.fail(`its ${name} lies outside the file`);
  }

  fail(fault: string): never {
    throw new InputError(`this DTB is damaged at offset ${hex(this.at)}: ${fault}.`, { file: this.#file });
  }

  u32(): number {
    return this.#view.getUint32(this.#advance(4));
  }

  u64(): bigint {
    return this.#view.getBigUint64(this.#advance(8));
  }

  bytes(length: number): Uint8Array {
    const start = this.#advance(length);
    return new Uint8Array(this.#bytes.subarray(start, start + length));
  }

  /** A NUL-terminated name. Only the root's is empty. */
  name(mayBeEmpty: boolean = false): string {
    const length = this.#bytes.subarray(this.at, this.at + MAX_NAME_BYTES).indexOf(0);
    if (length < 0) this.fail(`a name in its ${this.#name} has no end`);
    const name = decoder.decode(this.#bytes.subarray(this.at, this.at + length));
    if (!NAME.test(name) && (name || !mayBeEmpty))
      this.fail('a name is empty or has a character that none may have');
    this.#advance(length + 1);
    return name;
  }

  #advance(length: number): number {
    const start = this.at;
    if (start + length > this.#bytes.length) this.fail(`it runs past the end of its ${this.#name}`);
    this.at = aligned(start + length);
    return start;
  }
}

function readBlocks(bytes: Uint8Array, file?: string): Record<'reservations' | 'structure' | 'names', Block> {
  const refuse = (reason: string): never => {
    throw new InputError(reason, { file });
  };
  if (!isDtb(bytes)) refuse('this is not a DTB: it does not start with d0 0d fe ed.');
  if (bytes.length > LIMITS.scenarioBytes)
    refuse(`this DTB is over the limit of ${mebibytes(LIMITS.scenarioBytes)}.`);
  const has = `this DTB is cut off: it has ${counted(bytes.length, 'byte')}`;
  if (bytes.length < HEADER_BYTES) refuse(`${has}, and the header alone takes ${HEADER_BYTES}.`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const field = (name: keyof typeof HEADER): number => view.getUint32(HEADER[name]);
  const [size, version] = [field('totalSize'), field('version')];
  if (size > bytes.length) refuse(`${has}, and its header promises ${grouped(size)}.`);
  if (version < 16 || field('lastCompatibleVersion') > 17) {
    refuse(`this DTB is damaged, or of a version (${version}) that cannot be read as 16 or 17.`);
  }
  const blob = bytes.subarray(0, size);
  const [structure, names] = [field('structureOffset'), field('stringsOffset')];
  // Version 16 does not give the size of the structure block.
  const structureEnd = version > 16 ? structure + field('structureSize') : size;
  return {
    reservations: new Block('list of reserved memory', blob, field('reservationsOffset'), size, file),
    structure: new Block('structure block', blob, structure, structureEnd, file),
    names: new Block('strings block', blob, names, names + field('stringsSize'), file),
  };
}

function readStructure(root: TreeNode, structure: Block, names: Block): void {
  const { place } = root;
  const namesStart = names.at;
  const namesByOffset = new Map<number, string>();
  const open: TreeNode[] = [];
  let [hasRoot, entries] = [false, 0];
  for (let token; (token = structure.u32()) !== TOKEN.end;) {
    const node = open.at(-1);
    if (token === TOKEN.nop) continue;
    if (token !== TOKEN.endNode && ++entries > MAX_ENTRIES) {
      throw new InputError(
        `the tree is past the limit of ${grouped(MAX_ENTRIES)} nodes and properties.`,
        place,
      );
    }
    if (token === TOKEN.beginNode && !hasRoot) {
      structure.name(true);
      open.push(root);
      hasRoot = true;
    } else if (!node) structure.fail('something stands outside the root node');
    else if (token === TOKEN.endNode) open.pop();
    else if (token === TOKEN.beginNode) {
      const name = structure.name();
      if (node.children.has(name)) structure.fail(`the node ${shortened(name)} occurs twice`);
      if (open.length > LIMITS.deviceTreeDepth) {
        throw new InputError(`nodes are nested past the limit of ${LIMITS.deviceTreeDepth} levels.`, place);
      }
      open.push(addNode(node, name, place));
    } else if (token === TOKEN.property) {
      const [length, offset] = [structure.u32(), structure.u32()];
      names.at = namesStart + offset;
      const name = namesByOffset.get(offset) ?? names.name();
      namesByOffset.set(offset, name);
      if (node.properties.has(name)) structure.fail(`the property ${shortened(name)} occurs twice`);
      node.properties.set(name, { name, value: structure.bytes(length), place });
    } else structure.fail(`${hex(token)} is no token of the format`);
  }
  if (!hasRoot || open.length > 0) structure.fail('the tree ends before its root node does');
}

/** Reads a flattened device tree. Throws an `InputError` that says what is wrong with it. */
export function readDtb(bytes: Uint8Array, file?: string): DeviceTree {
  const { reservations, structure, names } = readBlocks(bytes, file);
  const tree = emptyTree({ file });
  for (;;) {
    const [address, size] = [reservations.u64(), reservations.u64()];
    if (size === 0n) break;
    tree.reservations.push({ address, size });
  }
  readStructure(tree.root, structure, names);
  for (const node of allNodes(tree.root)) {
    const phandle = PHANDLE_NAMES.map((name) => cell(node, name)).find(Boolean);
    if (phandle && !tree.phandles.has(phandle)) tree.phandles.set(phandle, node);
  }
  return tree;
}
