import { json } from '@sveltejs/kit';
import { logMessages } from '$lib/site/search/log-messages.server.ts';
import type { RequestHandler } from './$types';

export const prerender = true;

export const GET: RequestHandler = async () => json(await logMessages());
