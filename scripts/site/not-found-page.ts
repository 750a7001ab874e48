import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { waysOn } from '../../src/lib/site/not-found/ways.ts';
import { bundle } from './bundle.ts';

const STYLE_SHEETS = ['styles/tokens', 'styles/base', 'styles/controls', 'not-found/dead-end'];

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8');

/** A host serves `404.html` at any depth, so it links to no file. Without a script, its links assume the root. */
export async function writeNotFoundPage(site: string): Promise<void> {
  const styles = STYLE_SHEETS.map((name) => read(`src/lib/site/${name}.css`))
    .join('')
    .replace(/@font-face \{[^}]*\}/g, '');
  const icon = `data:image/svg+xml,${encodeURIComponent(read(site, 'favicon.svg'))}`;
  const scripts = [read(site, 'theme.js'), await bundle('src/lib/site/not-found/standalone.ts')].map(
    (script) =>
      // The browser hashes a script after it has made its line ends uniform.
      script.replaceAll('\r\n', '\n'),
  );
  const hashes = scripts.map((script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`);
  const policy = `default-src 'none'; script-src ${hashes.join(' ')}; connect-src 'self'; img-src data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'`;

  writeFileSync(
    join(site, '404.html'),
    `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta http-equiv="content-security-policy" content="${policy}" />
    <meta name="robots" content="noindex" />
    <title>There is no page here · Kernel Playground</title>
    <link rel="icon" href="${icon}" />
    <script>${scripts[0]}</script>
    <style>${styles}</style>
  </head>
  <body>
    <main class="dead-end">
      <a id="home" href="/"><img src="${icon}" alt="" width="24" height="24" />Kernel Playground</a>
      <h1>There is no page here</h1>
      <p>The kernel would say <code>ENOENT</code>. The address may be mistyped, or the page may have moved.</p>
      <div id="ways">${waysOn('/', JSON.parse(read(site, 'site-map.json')))}</div>
    </main>
    <script>${scripts[1]}</script>
  </body>
</html>
`,
  );
}
