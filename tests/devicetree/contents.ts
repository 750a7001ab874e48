import { allNodes, pathOf } from '../../src/lib/devicetree/tree.ts';

/** All that a DTB holds, in order, as lines that compare quickly. */
export function contents({ root, reservations }) {
  return [
    ...reservations.map(({ address, size }) => `reserve ${address} ${size}`),
    ...allNodes(root).flatMap((node) => [
      pathOf(node),
      ...[...node.properties.values()].map(
        ({ name, value }) => `${name}=${Buffer.from(value).toString('hex')}`,
      ),
    ]),
  ];
}
