import type { Component } from 'svelte';
import type { Panel, PanelProps } from './panel.ts';

/** A panel whose code has arrived. */
export interface LoadedPanel extends Omit<Panel<unknown, unknown>, 'load'> {
  component: Component<PanelProps>;
}

const PANEL_LISTS = import.meta.glob<Panel<unknown, unknown>[]>('./*/panels.ts', { import: 'panels' });

const atHand = new Map<string, LoadedPanel[]>();

/** What `loadPanels` has already given for these arguments. A prerendered widget cannot wait. */
export function panelsAtHand(topic: string | undefined, ids?: readonly string[]): LoadedPanel[] {
  return atHand.get(`${topic}/${ids}`) ?? [];
}

/** The panels with these ids, in that order, or else all that the topic has. */
export async function loadPanels(topic: string, ids?: readonly string[]): Promise<LoadedPanel[]> {
  const all = (await PANEL_LISTS[`./${topic}/panels.ts`]?.()) ?? [];
  const named = (id: string): Panel<unknown, unknown> => {
    const panel = all.find((candidate) => candidate.id === id);
    if (!panel) throw new Error(`The topic ${topic} has no panel "${id}".`);
    return panel;
  };
  const chosen = ids?.map(named) ?? all;
  const loaded = await Promise.all(
    chosen.map(async ({ load, ...panel }) => ({ ...panel, component: (await load()).default })),
  );
  atHand.set(`${topic}/${ids}`, loaded);
  return loaded;
}
