/** A path of this site, such as `/play/`, under whatever folder the site is hosted in. */
export function siteUrl(path: string): string {
  // The build makes the addresses of a prerendered page relative.
  if (import.meta.env.SSR) return path;
  const root = document.querySelector<HTMLMetaElement>('meta[name=site-root]')?.content ?? '/';
  return new URL(root, location.href).pathname + path.slice(1);
}
