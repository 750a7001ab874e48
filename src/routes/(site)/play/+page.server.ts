import { exampleGroups, pasteOffer } from '$lib/site/content/samples.server.ts';
import type { PageServerLoad } from './$types';

export const load = (() => ({ groups: exampleGroups(), paste: pasteOffer() })) satisfies PageServerLoad;
