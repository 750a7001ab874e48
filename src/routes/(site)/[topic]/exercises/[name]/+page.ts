import { loadPanels } from '$lib/widgets/registry.ts';
import type { PageLoad } from './$types';

export const load = (async ({ data }) => ({
  ...data,
  panels: await loadPanels(data.section.id, data.exercise.panels),
})) satisfies PageLoad;
