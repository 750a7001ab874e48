import { resolve } from '$app/paths';

/** A path of this site, such as `/play/`, under whatever folder the site is hosted in. */
export function siteUrl(path: string): string {
  return resolve('/') + path.slice(1);
}
