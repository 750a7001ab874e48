import { error } from '@sveltejs/kit';
import { contentsOf, pagesOf, SECTIONS } from '$lib/site/content/catalogue.server.ts';
import { renderPage } from '$lib/site/content/render.server.ts';
import type { PageServerLoad } from './$types';

export const load = (async ({ params }) => {
  const section = SECTIONS.find(({ id }) => id === params.topic) ?? error(404, 'No such topic');
  const pages = await pagesOf(section.id);
  const source = pages.find(({ name }) => name === params.page) ?? error(404, 'No such page');
  return {
    section,
    pages: await contentsOf(section),
    page: await renderPage(source),
  };
}) satisfies PageServerLoad;
