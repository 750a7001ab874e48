import { error } from '@sveltejs/kit';
import { SECTIONS } from '$lib/site/content/catalogue.server.ts';
import { renderExercise } from '$lib/site/exercises/render.server.ts';
import { exercisesOf } from '$lib/site/exercises/sources.server.ts';
import type { PageServerLoad } from './$types';

export const load = (async ({ params }) => {
  const section = SECTIONS.find(({ id }) => id === params.topic) ?? error(404, 'No such topic');
  const all = await exercisesOf(section.id);
  const source =
    all.find(({ id }) => id === `${section.id}/${params.name}`) ?? error(404, 'No such exercise');
  const pages = [
    { title: 'All exercises', path: `${section.path}exercises/` },
    ...all.map(({ title, path }, at) => ({ title: `${at + 1}. ${title}`, path })),
  ];
  return { section, pages, exercise: await renderExercise(source) };
}) satisfies PageServerLoad;
