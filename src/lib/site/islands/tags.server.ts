import { readFileSync } from 'node:fs';
import type { Manifest } from 'vite';
import { dev } from '$app/environment';

const ENTRY = 'src/lib/site/islands/wake.ts';

function withImports(manifest: Manifest, roots: string[]): string[] {
  const keys = new Set(roots);
  for (const key of keys) for (const imported of manifest[key].imports ?? []) keys.add(imported);
  return [...keys];
}

/** The tags that load the site's script and shared styles, and that fetch a page's islands alongside. */
export function islandTags(html: string): string {
  if (dev) return `<script type="module" src="/${ENTRY}"></script>`;
  const manifest: Manifest = JSON.parse(readFileSync('static/islands/manifest.json', 'utf8'));
  const names = Array.from(
    html.matchAll(/<script type="application\/json" data-island="(\w+)">/g),
    ([, name]) => name,
  );
  const islands = Object.keys(manifest).filter((key) =>
    names.some((name) => key.endsWith(`/${name}.svelte`)),
  );
  const styles = withImports(manifest, [ENTRY]).flatMap((key) => manifest[key].css ?? []);
  return [
    ...styles.map((sheet) => `<link rel="stylesheet" href="/islands/${sheet}">`),
    `<script type="module" src="/islands/${manifest[ENTRY].file}"></script>`,
    ...withImports(manifest, islands).map(
      (key) => `<link rel="modulepreload" href="/islands/${manifest[key].file}">`,
    ),
  ].join('');
}
