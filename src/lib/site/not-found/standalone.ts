// The script of `404.html`. A host serves that file at any address, so it has to find out where the site is.
import { withHashRestored } from './guesses.ts';
import { findSite } from './site-map.ts';
import { waysOn } from './ways.ts';

async function pointToSite(here: URL): Promise<void> {
  const site = await findSite(here);
  if (!site) return;
  document.querySelector('#home')?.setAttribute('href', site.root);
  const ways = document.querySelector('#ways');
  if (ways) ways.innerHTML = waysOn(site.root, site.map, here);
}

const here = new URL(location.href);
const meant = withHashRestored(here);
if (meant) location.replace(meant);
else void pointToSite(here);
