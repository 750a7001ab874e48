import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'vitest';
import { allNodes, pathOf } from '../../src/lib/devicetree/tree.ts';

/** Tests against other people's files, which lie beside the project. Without them, a skipped test says so. */
export function describeShared(folder, title, body) {
  const url = new URL(`../../../shared/${folder}/`, import.meta.url);
  describe(title, () => {
    if (!existsSync(url)) {
      console.warn(`Not checked, because ../shared/${folder} is absent: ${title}.`);
      it.skip(`../shared/${folder} is absent`);
      return;
    }
    body({
      names: (ending) => readdirSync(url).filter((name) => name.endsWith(ending)),
      bytes: (name) => new Uint8Array(readFileSync(new URL(name, url))),
      text: (name) => readFileSync(new URL(name, url), 'utf8'),
    });
  });
}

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
