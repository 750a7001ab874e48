import { error } from '@sveltejs/kit';
import { TOPICS } from '$lib/engines/topics.ts';
import { contentsOf, SECTIONS } from '$lib/site/content/catalogue.server.ts';
import { entryOf, exercisesOf } from '$lib/site/exercises/sources.server.ts';
import type { EntryGenerator, PageServerLoad } from './$types';

export const entries: EntryGenerator = () => TOPICS.map((topic) => ({ topic }));

export const load = (async ({ params }) => {
  const section =
    SECTIONS.find(({ id, isTopic }) => isTopic && id === params.topic) ?? error(404, 'No such topic');
  return {
    section,
    pages: await contentsOf(section),
    exercises: (await exercisesOf(section.id)).map(entryOf),
  };
}) satisfies PageServerLoad;
