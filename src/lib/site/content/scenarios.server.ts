import { runInNode } from '../../../node/sandbox.ts';
import type { Showing } from '../../runtime/stage.ts';
import { encodeFragment } from '../../scenario/link.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { loadPanels } from '../../widgets/registry.ts';
import type { Demo } from './page.ts';

const TEXTS = import.meta.glob<string>(['/content/*/{scenarios,exercises}/**/*', '!**/*.md'], {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** The text of a file under `content/`, if there is one. */
export function contentText(path: string): string | undefined {
  return TEXTS[`/content/${path}`];
}

/** A script with the text files of `folder` that it imports. */
export function scenarioOf(title: string, script: string, folder: string): Scenario {
  const names = new Set(Array.from(script.matchAll(/from '\.\/([^']+)'/g), (match) => match[1]));
  const files = [...names].map((name) => {
    const text = contentText(`${folder}/${name}`);
    if (text === undefined) throw new Error(`"${title}" imports ${name}, which is not in content/${folder}.`);
    return { name, text };
  });
  return { title, script, files };
}

/** `content/<section>/scenarios/<name>.ts`, or another section's if the name is `<section>/<name>`. */
export function namedScenario(section: string, name: string): Scenario {
  const [folder, stem] = name.includes('/') ? name.split('/') : [section, name];
  const source = contentText(`${folder}/scenarios/${stem}.ts`) ?? '';
  const [, title, script] = /^\/\/ (.+)\n+([^]*)$/.exec(source) ?? [];
  if (!title)
    throw new Error(
      `content/${folder}/scenarios/${stem}.ts is missing, or does not begin with "// Its title".`,
    );
  return scenarioOf(title, script, `${folder}/scenarios`);
}

/** Runs a page's scenario. `at` is a rule's id or a step from 1. One that errs fails the build. */
export async function prepare(
  scenario: Scenario,
  at?: string | number,
  panels?: string[],
): Promise<{ demo: Demo; showing: Showing }> {
  const { session, outcome } = await runInNode(scenario);
  const fail = (reason: string): never => {
    throw new Error(`The scenario "${scenario.title}" ${reason}`);
  };
  if (outcome.problem) fail(`fails on line ${outcome.problem.scriptLine}: ${outcome.problem.message}`);
  const step = session.indexOf(Number(at) > 0 ? Number(at) - 1 : at);
  const frame = session.frame(step) ?? fail(`has no step ${at ?? 'at all'}.`);
  if (!outcome.engineNames[frame.step.engine])
    fail('must keep its engine in a top-level const, so that clicks can name it.');

  // The widget is prerendered, and that cannot wait for a panel to load.
  await loadPanels(frame.step.topic, panels);

  const opened = { ...scenario, step };
  const { calls, notes } = session;
  return {
    demo: {
      scenario: opened,
      calls,
      notes,
      engineNames: outcome.engineNames,
      panels,
      fragment: encodeFragment(opened),
    },
    showing: { outline: session.outline(), frame },
  };
}
