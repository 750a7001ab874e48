import type { Scenario } from '../../scenario/scenario.ts';
import type { ExampleGroup } from '../../workbench/desk.svelte.ts';
import type { PasteOffer } from './page.ts';
import { SECTIONS, sectionFile } from './catalogue.server.ts';
import { contentText, namedScenario } from './scenarios.server.ts';
import { listed } from '../../text/phrases.ts';

/** The words and the samples for a topic's paste box, or for one that stands for every topic. */
export function pasteOffer(section?: string): PasteOffer {
  const samples = SECTIONS.filter(({ id }) => section === undefined || id === section).flatMap(({ id }) => {
    const { sample } = sectionFile(id);
    return sample ? [{ title: sample.title, text: contentText(`${id}/scenarios/${sample.file}`) ?? '' }] : [];
  });
  const kinds = listed(
    samples.map(({ title }) => title),
    'or',
  );
  return { label: `Paste or drop ${kinds}. It never leaves your browser.`, samples };
}

/** A guided tour opens at its beginning, and anything else at its end. */
const fromItsStart = (scenario: Scenario): Scenario =>
  /^note\(/m.test(scenario.script) ? { ...scenario, step: 0 } : scenario;

export function exampleGroups(): ExampleGroup[] {
  return SECTIONS.filter(({ isTopic }) => isTopic).map(({ id, title }) => ({
    title,
    examples: (sectionFile(id).examples ?? []).map((name) => fromItsStart(namedScenario(id, name))),
  }));
}
