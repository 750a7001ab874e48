import { closest } from '../../text/spelling.ts';
import type { Link } from '../content/page.ts';

const MOST_GUESSES = 3;

/** The address that was meant, if a mail or chat program has turned its `#` into `%23`. */
export function withHashRestored({ origin, pathname, search }: URL): string | undefined {
  const address = pathname + search;
  const hash = /%(25)*23/.exec(address);
  if (!hash) return undefined;
  return `${origin}${address.slice(0, hash.index)}#${address.slice(hash.index + hash[0].length)}`;
}

const partsOf = (path: string): string[] =>
  path
    .toLowerCase()
    .replace(/%[\da-f]{2}|(index)?\.(html|md)\b/g, '')
    .match(/[\w-]+/g) ?? [];

/** Where a reader may have meant to go. `path` is from the site's root, and `hash` begins with its `#`. */
export function guesses(path: string, hash: string, pages: readonly Link[]): Link[] {
  if (/^#v\d+\./.test(hash))
    return [{ title: 'Open this link’s scenario in the workbench', path: `/play/${hash}` }];

  const parts = partsOf(path);
  const pathOf = (page: Link): string => partsOf(page.path).join('/');
  const nameOf = (page: Link): string => partsOf(page.path).at(-1) ?? '';
  const misspelt = closest(parts.join('/'), pages.map(pathOf));
  const moved = closest(parts.at(-1) ?? '', pages.map(nameOf));
  const likely = new Set([
    ...pages.filter((page) => pathOf(page) === misspelt),
    ...pages.filter((page) => nameOf(page) === moved),
    ...pages.filter((page) => `${parts.join('/')}/`.startsWith(`${pathOf(page)}/`)).reverse(),
  ]);
  return [...likely].slice(0, MOST_GUESSES);
}
