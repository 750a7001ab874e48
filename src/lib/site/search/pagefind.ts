import { siteUrl } from '../../workbench/site-url.ts';
import type { Hit, Piece } from './hit.ts';

/** The text under one heading or rule. */
interface Passage {
  title: string;
  url: string;
  excerpt: string;
  weighted_locations: { balanced_score: number }[];
}

interface IndexedPage {
  meta: { title: string; section: string };
  sub_results: Passage[];
}

/** The part of Pagefind's browser API that the site uses. */
export interface Pagefind {
  options(options: object): Promise<void>;
  init(): Promise<void>;
  search(query: string): Promise<{ results: { id: string; data(): Promise<IndexedPage> }[] }>;
}

const PASSAGES_PER_PAGE = 3;
const IOCTL = /^(?:VIDIOC_)?((?:[GS]|SUBDEV)_\w{3,}|(?:ENUM|QUERY)\w{3,})$/;

export async function loadPagefind(): Promise<Pagefind> {
  const folder = new URL(siteUrl('/pagefind/'), location.href);
  const pagefind: Pagefind = await import(/* @vite-ignore */ `${folder}pagefind.js`);
  await pagefind.options({ basePath: folder.pathname, baseUrl: '/', excerptLength: 22 });
  await pagefind.init();
  return pagefind;
}

function piecesOf(excerpt: string): Piece[] {
  const { childNodes } = new DOMParser().parseFromString(excerpt, 'text/html').body;
  return Array.from(childNodes, (node) => ({
    text: node.textContent ?? '',
    isMatch: node.nodeName === 'MARK',
  }));
}

function hitsOn({ meta, sub_results: passages }: IndexedPage): Hit[] {
  const score = (passage: Passage): number =>
    passage.weighted_locations.reduce((sum, match) => sum + match.balanced_score, 0);
  return passages
    .toSorted((a, b) => score(b) - score(a))
    .slice(0, PASSAGES_PER_PAGE)
    .map(({ title, url, excerpt }) => ({
      group: [meta.section, meta.title].filter(Boolean).join(' › '),
      title,
      path: url,
      excerpt: piecesOf(excerpt),
    }));
}

/** The pages name an ioctl both with and without its prefix. */
function spellingsOf(query: string): string[] {
  const [, name] = IOCTL.exec(query.includes('_') ? query.toUpperCase() : query) ?? [];
  return name ? [`VIDIOC_${name}`, name] : [query];
}

/** The best passages of the best `pageCount` pages. */
export async function searchPages(
  pagefind: Pagefind,
  query: string,
  pageCount: number,
): Promise<{ hits: Hit[]; hasMore: boolean }> {
  const searches = await Promise.all(spellingsOf(query).map((spelling) => pagefind.search(spelling)));
  const found = searches.flatMap((search) => search.results);
  const results = found.filter(({ id }, at) => found.findIndex((other) => other.id === id) === at);
  const pages = await Promise.all(results.slice(0, pageCount).map((result) => result.data()));
  return { hits: pages.flatMap(hitsOn), hasMore: results.length > pageCount };
}
