import { SECTIONS } from '$lib/site/content/catalogue.server.ts';
import type { LayoutServerLoad } from './$types';

export const load = (() => ({ sections: SECTIONS })) satisfies LayoutServerLoad;
