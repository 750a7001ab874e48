import { error } from '@sveltejs/kit';
import { render } from 'svelte/server';
import { dev } from '$app/environment';
import { ENGINE_LOADERS, TOPICS } from '../../engines/topics.ts';
import type { RuleText } from '../../workbench/player/rule-texts.ts';
import { type DemoRequest, PROSE_CONTEXT, type ProseContext } from '../prose/context.ts';
import { type PageSource, pagesOf, sectionFile } from './catalogue.server.ts';
import { finishHtml, rulesIn } from './html.ts';
import { listingsOf } from './listings.server.ts';
import type { OriginalDocument, Page } from './page.ts';
import { pasteOffer } from './samples.server.ts';
import { namedScenario, prepare, scenarioOf } from './scenarios.server.ts';

function renderProse({ component }: PageSource, demoFor: ProseContext): string {
  return render(component, { context: new Map([[PROSE_CONTEXT, demoFor]]) }).body;
}

function documentsOf({ section, front, path }: PageSource): OriginalDocument[] {
  const { documents = {} } = sectionFile(section);
  return (front.documents ?? Object.keys(documents).slice(0, 1)).map((key) => {
    if (!documents[key])
      throw new Error(`${path} names the document "${key}", which is not in its topic.json.`);
    return documents[key];
  });
}

/** Renders twice: once to learn which scenarios the prose asks for, and again with what running them gave. */
async function renderAfresh(source: PageSource): Promise<Page> {
  const { section, front, path, title } = source;
  const requests: DemoRequest[] = front.scenario
    ? [{ scenario: front.scenario, at: front.at, inline: true }]
    : [];
  const firstInProse = requests.length;
  renderProse(source, (request) => void requests.push(request));

  const runs = [];
  for (const request of requests) {
    const { scenario: name = '', script, title: scriptTitle = title, at, panels = front.panels } = request;
    const scenario = script
      ? scenarioOf(scriptTitle, script, `${section}/scenarios`)
      : namedScenario(section, name);
    const { demo, showing } = await prepare(scenario, at, panels);
    runs.push({
      demo,
      showing,
      listings: request.inline ? [] : await listingsOf(scenario.files, scenario.script),
    });
  }

  const offers = runs.map(({ demo, listings }, index) => ({ index, demo, listings })).slice(firstInProse);
  return {
    ...finishHtml(
      renderProse(source, () => offers.shift()),
      path,
    ),
    path,
    title,
    question: front.question,
    documents: documentsOf(source),
    paste: front.paste ? pasteOffer(section) : undefined,
    demos: runs.map(({ demo }) => demo),
    opening: runs[0]?.showing,
  };
}

const rendered = new Map<string, Promise<Page>>();

/** The build renders each page once, though the search asks for it too. */
export function renderPage(source: PageSource): Promise<Page> {
  const page = rendered.get(source.path) ?? renderAfresh(source);
  if (!dev) rendered.set(source.path, page);
  return page;
}

/** A topic's rules as its pages state them. A rule with no anchor fails the build. */
export async function rulesOf(section: string): Promise<Record<string, RuleText>> {
  const topic = TOPICS.find((candidate) => candidate === section) ?? error(404, 'No such topic');
  const stated = (await pagesOf(topic)).flatMap((page) =>
    rulesIn(
      finishHtml(
        renderProse(page, () => undefined),
        page.path,
      ).html,
      page.path,
    ),
  );
  const rules = Object.fromEntries(stated);
  const missing = Object.keys((await ENGINE_LOADERS[topic]()).RULES).filter((id) => !(id in rules));
  if (missing.length > 0) {
    const complaint = `These rules of ${topic} have no <Rule> in its pages: ${missing.join(', ')}`;
    if (!dev) throw new Error(complaint);
    console.warn(complaint);
  }
  return rules;
}
