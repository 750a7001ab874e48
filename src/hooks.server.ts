import type { Handle } from '@sveltejs/kit';
import { withRelativeAddresses } from '$lib/site/content/html.ts';
import { islandTags } from '$lib/site/islands/tags.server.ts';

export const handle: Handle = ({ event, resolve }) =>
  resolve(event, {
    transformPageChunk: ({ html }) =>
      withRelativeAddresses(html.replace('%islands%', islandTags(html)), event.url.pathname),
  });
