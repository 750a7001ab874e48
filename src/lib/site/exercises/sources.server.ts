import type { Component } from 'svelte';
import type { Scenario } from '../../scenario/scenario.ts';
import { contentText, scenarioOf } from '../content/scenarios.server.ts';
import { type ExerciseEntry, KINDS } from './exercise.ts';

interface FrontMatter {
  title: string;
  kind: ExerciseEntry['kind'];
  panels?: string[];
  choices?: string[];
  answer?: string;
}

/** An exercise as it lies in its folder. */
export interface ExerciseSource extends ExerciseEntry, FrontMatter {
  component: Component;
  start: Scenario;
  solution?: Scenario;
  check: string;
}

const TASKS = import.meta.glob<{ default: Component; metadata: FrontMatter }>(
  '/content/*/exercises/*/index.md',
);

async function read(file: string): Promise<ExerciseSource> {
  const folder = file.slice('/content/'.length, -'/index.md'.length);
  const { default: component, metadata: front } = await TASKS[file]();
  if (!front?.title || !(front.kind in KINDS))
    throw new Error(`${file} needs a title and a kind in valid front matter.`);
  const text = (name: string): string => {
    const found = contentText(`${folder}/${name}`);
    if (found === undefined) throw new Error(`content/${folder} has no ${name}.`);
    return found;
  };
  const solved = (): Scenario => {
    const { files, ...rest } = scenarioOf(`${front.title}: a solution`, text('solution.ts'), folder);
    return {
      ...rest,
      files: files.map((each) => ({
        ...each,
        text: contentText(`${folder}/solution.${each.name}`) ?? each.text,
      })),
    };
  };
  const [topic, , numbered] = folder.split('/');
  const name = numbered.replace(/^\d+-/, '');
  return {
    ...front,
    // In front matter, a choice such as 7 is a number.
    choices: front.choices?.map(String),
    answer: front.answer?.toString(),
    id: `${topic}/${name}`,
    path: `/${topic}/exercises/${name}/`,
    component,
    start: scenarioOf(front.title, text('start.ts'), folder),
    solution: front.kind === 'predict' ? undefined : solved(),
    check: text('check.ts'),
  };
}

/** A topic's exercises, easiest first. */
export function exercisesOf(topic: string): Promise<ExerciseSource[]> {
  const files = Object.keys(TASKS).filter((file) => file.startsWith(`/content/${topic}/`));
  return Promise.all(files.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).map(read));
}

export function entryOf({ id, kind, title, path }: ExerciseEntry): ExerciseEntry {
  return { id, kind, title, path };
}
