// The ways on from a dead end, as HTML, so that both the build and the script of `404.html` can draw them.
import type { Link } from '../content/page.ts';
import { guesses } from './guesses.ts';
import type { SiteMap } from './site-map.ts';

const escaped = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

function cards(heading: string, root: string, links: (Link & { blurb?: string })[]): string {
  if (links.length === 0) return '';
  const items = links.map(
    ({ title, path, blurb = path.split('#')[0] }) =>
      `<li><a class="card" href="${escaped(root + path.slice(1))}">` +
      `<strong>${escaped(title)}</strong> <span>${escaped(blurb)}</span></a></li>`,
  );
  return `<h2 class="eyebrow">${heading}</h2><ul>${items.join('')}</ul>`;
}

/** `root` ends in a slash. `missed` is the address under it that led nowhere. */
export function waysOn(root: string, { sections, pages }: SiteMap, missed?: URL): string {
  const likely = missed
    ? guesses(missed.pathname.slice(new URL(root).pathname.length), missed.hash, pages)
    : [];
  const workbench = { title: 'Workbench', path: '/play/', blurb: 'Write a scenario, run it and share it.' };
  return cards('Did you mean', root, likely) + cards('Start from a topic', root, [...sections, workbench]);
}
