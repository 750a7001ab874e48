import { readFileSync } from 'node:fs';
import type { Handle } from '@sveltejs/kit';
import type { Manifest } from 'vite';
import { dev } from '$app/environment';
import { withRelativeAddresses } from '$lib/site/content/html.ts';

const ENTRY = 'src/lib/site/islands/wake.ts';

/** The tags that load the site's script and its shared styles. */
function islandTags(): string {
  if (dev) return `<script type="module" src="/${ENTRY}"></script>`;
  const manifest: Manifest = JSON.parse(readFileSync('static/islands/manifest.json', 'utf8'));
  const { file, imports = [] } = manifest[ENTRY];
  return [
    ...[...imports, ENTRY]
      .flatMap((key) => manifest[key].css ?? [])
      .map((sheet) => `<link rel="stylesheet" href="/islands/${sheet}">`),
    ...imports.map((key) => `<link rel="modulepreload" href="/islands/${manifest[key].file}">`),
    `<script type="module" src="/islands/${file}"></script>`,
  ].join('');
}

export const handle: Handle = ({ event, resolve }) =>
  resolve(event, {
    transformPageChunk: ({ html }) =>
      withRelativeAddresses(html.replace('%islands%', islandTags()), event.url.pathname),
  });
