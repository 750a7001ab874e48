import type { TreeNode } from '../../src/lib/devicetree/tree.ts';

const [BEGIN_NODE, END_NODE, PROPERTY, END] = [1, 2, 3, 9];
/** The header, and an empty list of reserved memory. */
const START = 40 + 16;

const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer).swap32();
const padded = (bytes: Uint8Array) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);

/** A tree as a DTB of version 17. */
export function flattened(root: TreeNode): Uint8Array {
  let names = '';
  const partsOf = ({ name, properties, children }: TreeNode): Buffer[] => [
    words(BEGIN_NODE),
    padded(Buffer.from(`${name}\0`)),
    ...[...properties.values()].flatMap((property) => {
      const head = words(PROPERTY, property.value.length, names.length);
      names += `${property.name}\0`;
      return [head, padded(property.value)];
    }),
    ...[...children.values()].flatMap(partsOf),
    words(END_NODE),
  ];
  const structure = Buffer.concat([...partsOf(root), words(END)]);
  const namesAt = START + structure.length;
  const header = words(
    0xd00dfeed,
    namesAt + names.length,
    START,
    namesAt,
    40,
    17,
    16,
    0,
    names.length,
    structure.length,
  );
  return new Uint8Array(Buffer.concat([header, Buffer.alloc(16), structure, Buffer.from(names)]));
}
