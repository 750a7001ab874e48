import { json } from '@sveltejs/kit';
import { TOPICS } from '$lib/engines/topics.ts';
import { rulesOf } from '$lib/site/content/render.server.ts';
import type { EntryGenerator, RequestHandler } from './$types';

export const prerender = true;

export const entries: EntryGenerator = () => TOPICS.map((topic) => ({ topic }));

export const GET: RequestHandler = async ({ params }) => json(await rulesOf(params.topic));
