import { loadPanels } from '$lib/widgets/registry.ts';
import type { PageLoad } from './$types';

export const load = (async ({ data }) => {
  const topic = data.page.opening?.frame?.step.topic;
  return { ...data, panels: topic ? await loadPanels(topic, data.page.demos[0].panels) : [] };
}) satisfies PageLoad;
