import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, it } from 'vitest';

/** Tests against other people's files, which lie beside the project. Without them, a skipped test says so. */
export function describeShared(folder, title, body) {
  const url = new URL(`../../shared/${folder}/`, import.meta.url);
  describe(title, () => {
    if (!existsSync(url)) {
      console.warn(`Not checked, because ../shared/${folder} is absent: ${title}.`);
      it.skip(`../shared/${folder} is absent`);
      return;
    }
    body({
      names: (ending) => readdirSync(url).filter((name) => name.endsWith(ending)),
      path: (name) => fileURLToPath(new URL(name, url)),
      bytes: (name) => new Uint8Array(readFileSync(new URL(name, url))),
      text: (name) => readFileSync(new URL(name, url), 'utf8'),
    });
  });
}
