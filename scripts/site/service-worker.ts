import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Manifest } from 'vite';
import type { Part, Release } from '../../src/lib/site/offline/release.ts';
import { bundle } from './bundle.ts';
import { addressOf, filesIn } from './files.ts';

const SCRIPT = 'service-worker.js';
const MANIFEST = 'islands/manifest.json';
/** Files that no page asks for. Many hosts do not even serve those whose names begin with a dot. */
const UNUSED = /^(service-worker\.js|islands\/manifest\.json)$|(^|\/)(\.|__data\.json$)/;
const MONACO_WORKER = /\/(ts|editor)\.worker-/;

const sha256 = (content: string | Buffer): string => createHash('sha256').update(content).digest('base64');

/** The files that pages can reach only by importing a module with "monaco" in its path. */
function monacoChunks(site: string): Set<string> {
  const manifest: Manifest = JSON.parse(readFileSync(join(site, MANIFEST), 'utf8'));
  const filesOf = (key: string): string[] => {
    const { file, css = [], assets = [] } = manifest[key];
    return [file, ...css, ...assets].map((name) => `islands/${name}`);
  };
  const reachable = (mayLoad: (key: string) => boolean): Set<string> => {
    const keys = new Set(Object.keys(manifest).filter((key) => manifest[key].isEntry));
    for (const key of keys) {
      const { imports = [], dynamicImports = [] } = manifest[key];
      for (const next of [...imports, ...dynamicImports.filter(mayLoad)]) keys.add(next);
    }
    return new Set([...keys].flatMap(filesOf));
  };
  const withoutMonaco = reachable((key) => !/monaco/i.test(key));
  return new Set([...reachable(() => true)].filter((file) => !withoutMonaco.has(file)));
}

function partOf(site: string, names: string[]): Part {
  const part: Part = { files: {}, bytes: 0, gzippedBytes: 0 };
  for (const name of names) {
    const content = readFileSync(join(site, name));
    part.files[addressOf(name)] = `sha256-${sha256(content)}`;
    part.bytes += content.length;
    part.gzippedBytes += gzipSync(content).length;
  }
  return part;
}

export async function writeServiceWorker(site: string): Promise<void> {
  const chunks = monacoChunks(site);
  const isOfEditor = (file: string): boolean => chunks.has(file) || MONACO_WORKER.test(file);
  const files = filesIn(site).filter((file) => !UNUSED.test(file));
  const pages = partOf(
    site,
    files.filter((file) => !isOfEditor(file)),
  );
  const editor = partOf(site, files.filter(isOfEditor));
  const release: Release = { id: sha256(JSON.stringify([pages, editor])).slice(0, 12), pages, editor };
  const code = await bundle('src/lib/site/offline/service-worker.ts');
  writeFileSync(join(site, SCRIPT), `const RELEASE = ${JSON.stringify(release)};\n${code}`);
}
