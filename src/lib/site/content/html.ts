// The last touches on a page's HTML, which is the site's own and so is regular enough for patterns.
import GithubSlugger from 'github-slugger';
import type { RuleText } from '../../workbench/player/rule-texts.ts';
import type { Heading } from './page.ts';

const ENTITIES: Record<string, string> = {
  '&lt;': '<',
  '&gt;': '>',
  '&amp;': '&',
  '&quot;': '"',
  '&#39;': "'",
};

const plainText = (html: string): string =>
  html
    .replace(/<[^>]*>/g, '')
    .replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? entity)
    .trim();

/** Curls the quotes and apostrophes of prose, and leaves code and tags alone. */
function typeset(html: string): string {
  return html.replace(
    /<(pre|code)[ >][^]*?<\/\1>|<[^>]*>|(?<=\w)'|(?<=[\s(])"([^"<]+)"/g,
    (match, _, quotation?: string) => (quotation ? `“${typeset(quotation)}”` : match === "'" ? '’' : match),
  );
}

/** `path` is where the page will be served. */
export function finishHtml(rendered: string, path: string): { html: string; headings: Heading[] } {
  const slugger = new GithubSlugger();
  for (const [, id] of rendered.matchAll(/ id="([^"]+)"/g)) slugger.slug(id);
  const headings: Heading[] = [];
  let tables = 0;
  const html = typeset(rendered.replace(/<!--[^]*?-->/g, ''))
    .replace(
      /<h([23])(?: id="([^"]+)")?>([^]*?)<\/h\1>/g,
      (_, level: string, given: string | undefined, content: string) => {
        const heading = { id: given ?? slugger.slug(plainText(content)), title: plainText(content) };
        if (level === '2') headings.push(heading);
        return `<h${level} id="${heading.id}">${content}</h${level}>`;
      },
    )
    .replace(
      /<table[ >][^]*?<\/table>/g,
      (table) => `<div class="table" tabindex="0" role="group" aria-label="Table ${++tables}">${table}</div>`,
    )
    .replaceAll('<th></th>', '<td></td>');
  return { html: withRelativeAddresses(html, path), headings };
}

/** Makes the addresses in a page at `path` relative, so that the site works under any folder. */
export function withRelativeAddresses(html: string, path: string): string {
  const root = '../'.repeat(path.split('/').length - 2) || './';
  return html.replace(/(<(?:a|img|link|script)\b[^<>]*? (?:href|src)=")\/(?!\/)/g, `$1${root}`);
}

/** The rules that a page states, by id. */
export function rulesIn(html: string, page: string): [string, RuleText][] {
  const pattern =
    /<section class="rule" id="([^"]+)"><p class="rule-title"><span>([^]*?)<\/span>[^]*?<\/p>([^]*?)<\/section>/g;
  return Array.from(html.matchAll(pattern), ([, id, title, body]) => [
    id,
    { title: plainText(title), page, html: body.replace(/<\/?a( [^>]*)?>| id="[^"]*"/g, '').trim() },
  ]);
}
