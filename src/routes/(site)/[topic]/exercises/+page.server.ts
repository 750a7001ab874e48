import { error } from '@sveltejs/kit';
import { contentsOf, SECTIONS } from '$lib/site/content/catalogue.server.ts';
import { entryOf, exercisesOf } from '$lib/site/exercises/sources.server.ts';
import type { PageServerLoad } from './$types';

export const load = (async ({ params }) => {
  const section =
    SECTIONS.find(({ id, isTopic }) => isTopic && id === params.topic) ?? error(404, 'No such topic');
  return {
    section,
    pages: await contentsOf(section),
    exercises: (await exercisesOf(section.id)).map(entryOf),
  };
}) satisfies PageServerLoad;
