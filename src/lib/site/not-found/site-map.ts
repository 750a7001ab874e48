import type { Link, Section } from '../content/page.ts';

/** `site-map.json`, which also marks the site's root. */
export interface SiteMap {
  site: 'kernel-playground';
  sections: Section[];
  pages: Link[];
}

/** No page of the site is deeper than this, and no host's folder is likely to be. */
const DEEPEST_ROOT = 12;

/** The folders that a path lies in, deepest first. */
function foldersOf(pathname: string): string[] {
  const parts = pathname.split('/').slice(0, -1).slice(0, DEEPEST_ROOT);
  return parts.map((_, at) => `${parts.slice(0, at + 1).join('/')}/`).reverse();
}

async function siteMapIn(folder: string): Promise<SiteMap | undefined> {
  try {
    const map = await (await fetch(`${folder}site-map.json`)).json();
    return map.site === 'kernel-playground' ? map : undefined;
  } catch {
    return undefined;
  }
}

/** The nearest folder above an address that holds a copy of the site. */
export async function findSite({
  origin,
  pathname,
}: URL): Promise<{ root: string; map: SiteMap } | undefined> {
  const roots = foldersOf(pathname).map((folder) => origin + folder);
  const maps = await Promise.all(roots.map(siteMapIn));
  return roots.flatMap((root, at) => (maps[at] ? [{ root, map: maps[at] }] : []))[0];
}
