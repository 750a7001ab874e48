import { loadPanels } from '$lib/widgets/registry.ts';
import type { PageLoad } from './$types';

export const load = (async ({ data }) => ({
  ...data,
  panels: await loadPanels('mailbox', data.demo.panels),
})) satisfies PageLoad;
