import { expose } from 'comlink';
import type { Topic } from '../engines/topics.ts';
import { explain, loadImporters } from '../importers/explain.ts';
import type { Scenario } from '../scenario/scenario.ts';

async function trim(scenario: Scenario, topic: Topic): Promise<Scenario | undefined> {
  return (await loadImporters()).find((importer) => importer.topic === topic)?.trim?.(scenario);
}

const explainer = { explain, trim };

export type Explainer = typeof explainer;

expose(explainer);
