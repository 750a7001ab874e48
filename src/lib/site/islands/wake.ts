// The one script that every page loads. It brings the page's interactive parts to life and leaves the rest as HTML.
import { type Component, hydrate } from 'svelte';
import { createTransfer } from '../../runtime/sandbox/transfer.ts';
import '../styles/tokens.css';
import '../styles/base.css';
import '../styles/controls.css';
import '../styles/prose.css';
import '../api/look-up.css';
import type { IslandData, IslandName } from './island.ts';

const ISLANDS: Record<IslandName, () => Promise<{ default: Component<never> }>> = {
  HeaderTools: () => import('../chrome/HeaderTools.svelte'),
  PageWidget: () => import('../lesson/PageWidget.svelte'),
  PagePasteBox: () => import('../lesson/PagePasteBox.svelte'),
  ExercisePage: () => import('../exercises/ExercisePage.svelte'),
  ExerciseList: () => import('../exercises/ExerciseList.svelte'),
  Workbench: () => import('../../workbench/Workbench.svelte'),
  Embed: () => import('../../workbench/Embed.svelte'),
};

async function wake(script: Element): Promise<void> {
  const { name, props, panels } = createTransfer([]).decode(script.textContent ?? '') as IslandData;
  const [island] = await Promise.all([
    ISLANDS[name](),
    panels &&
      import('../../widgets/registry.ts').then(({ loadPanels }) => loadPanels(panels.topic, panels.ids)),
  ]);
  hydrate(island.default as Component, { target: script.previousElementSibling as Element, props });
}

void Promise.all(Array.from(document.querySelectorAll('script[data-island]'), wake)).then(() => {
  document.documentElement.dataset.awake = '';
});
