import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as pagefind from 'pagefind';
import type { SiteMap } from '../../src/lib/site/not-found/site-map.ts';
import { addressOf, filesIn } from './files.ts';

/** Pagefind's ready-made interfaces, which the site has no use for. */
const UNUSED = /^pagefind-(.*ui|highlight)\./;

const RULE = /<section class="rule" id="([^"]+)"><p class="rule-title"><span>([^]*?)<\/span>([^]*?)<\/p>/g;
const ROW = /<tr id="([^"]+)"><td>([^]*?)<\/td>/g;

/** Pagefind divides a page only at headings, so it is shown rules and rows with an anchor as headings. */
function forIndexing(html: string, section: string): string {
  return html
    .replace(RULE, '<section><h3 id="$1">$2</h3><p>$3</p>')
    .replace(ROW, '<tr><td><h3 id="$1">$2</h3></td>')
    .replace(/<\/t[dh]>/g, ' $&')
    .replace('</head>', `<meta data-pagefind-meta="section[content]" content="${section}"></head>`);
}

function checked<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length > 0) throw new Error(`Pagefind failed: ${response.errors.join('; ')}`);
  return response;
}

export async function writeSearchIndex(site: string): Promise<void> {
  const { sections }: SiteMap = JSON.parse(readFileSync(join(site, 'site-map.json'), 'utf8'));
  const { index } = checked(await pagefind.createIndex());
  if (!index) throw new Error('Pagefind made no index.');

  for (const file of filesIn(site).filter((name) => name.endsWith('index.html'))) {
    const html = readFileSync(join(site, file), 'utf8');
    if (!html.includes('data-pagefind-body')) continue;
    const url = `/${addressOf(file)}`;
    const section = sections.find(({ path }) => url.startsWith(path))?.shortTitle ?? '';
    checked(await index.addHTMLFile({ url, content: forIndexing(html, section) }));
  }

  for (const { path, content } of checked(await index.getFiles()).files) {
    if (UNUSED.test(path)) continue;
    const file = join(site, 'pagefind', path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  await pagefind.close();
}
