import { json } from '@sveltejs/kit';
import { pagesOf, SECTIONS } from '$lib/site/content/catalogue.server.ts';
import type { SiteMap } from '$lib/site/not-found/site-map.ts';
import type { RequestHandler } from './$types';

export const prerender = true;

export const GET: RequestHandler = async () => {
  const sources = await Promise.all(SECTIONS.map(({ id }) => pagesOf(id)));
  const pages = [
    ...sources.flat().map(({ title, path }) => ({ title, path })),
    { title: 'Workbench', path: '/play/' },
  ];
  return json({ site: 'kernel-playground', sections: SECTIONS, pages } satisfies SiteMap);
};
