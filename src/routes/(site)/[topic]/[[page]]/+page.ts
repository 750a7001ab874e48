import { loadPanels } from '$lib/widgets/registry.ts';
import type { PageLoad } from './$types';

export const load = (async ({ data }) => {
  const topic = data.page.opening?.frame?.step.topic;
  const [panels, paste] = await Promise.all([
    topic ? loadPanels(topic, data.page.demos[0].panels) : [],
    data.page.paste && import('$lib/workbench/paste/PasteBox.svelte'),
  ]);
  return { ...data, panels, PasteBox: paste?.default };
}) satisfies PageLoad;
