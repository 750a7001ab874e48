import type { Engine, Step } from '../../engines/engine.ts';
import { type Topic, TOPICS } from '../../engines/topics.ts';
import { callEngine, createEngine, loadModules, type Modules } from '../../runtime/modules.ts';
import type { Call } from '../../runtime/timeline.ts';
import { pagesOf } from '../content/catalogue.server.ts';
import { renderPage, rulesOf } from '../content/render.server.ts';
import { type LogMessage, steadyWords } from './log-messages.ts';

function stepsOf(calls: readonly Call[], modules: Modules): Step[] {
  const engines: Engine[] = [];
  const steps: Step[] = [];
  for (const call of calls) {
    if (call.creates) {
      engines[call.engine] = createEngine(modules, call);
      engines[call.engine].observe((step) => steps.push(step));
    } else callEngine(engines[call.engine], call);
  }
  return steps;
}

async function messagesOf(topic: Topic, modules: Modules): Promise<LogMessage[]> {
  const rules = await rulesOf(topic);
  const messages = new Map<string, LogMessage>();
  for (const source of await pagesOf(topic)) {
    const { demos } = await renderPage(source);
    for (const { rule, log = [] } of demos.flatMap(({ calls }) => stepsOf(calls, modules))) {
      if (!rules[rule]) continue;
      const { title: ruleTitle, page } = rules[rule];
      for (const { text } of log)
        messages.set([rule, ...steadyWords(text)].join(), { text, ruleTitle, path: `${page}#${rule}` });
    }
  }
  return [...messages.values()];
}

/** What the kernel logs in the pages' scenarios, less the lines that differ only in their numbers. */
export async function logMessages(): Promise<LogMessage[]> {
  const modules = await loadModules(TOPICS);
  return (await Promise.all(TOPICS.map((topic) => messagesOf(topic, modules)))).flat();
}
