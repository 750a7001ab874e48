import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { TOPICS } from '../../src/lib/engines/topics.ts';
import { readScenarioFile } from '../../src/lib/scenario/file.ts';
import { decodeLink } from '../../src/lib/scenario/link.ts';
import { readProgressFile } from '../../src/lib/scenario/progress.ts';
import type { Scenario } from '../../src/lib/scenario/scenario.ts';
import { progressStore } from '../../src/lib/site/exercises/progress-store.ts';
import { exercisesOf } from '../../src/lib/site/exercises/sources.server.ts';
import { DraftKeeper } from '../../src/lib/workbench/drafts/draft-keeper.ts';
import { runInNode } from '../../src/node/sandbox.ts';
import { storageOver } from '../storage.ts';
import { exerciseIds } from './surface/site.ts';

const STORED = 'tests/promises/frozen/stored';
const EXPORTED = 'tests/promises/frozen/exported';

const readJson = (file: string) => JSON.parse(readFileSync(file, 'utf8'));
const exercises = (await Promise.all(TOPICS.map(exercisesOf))).flat();
const cases = readdirSync(STORED);

test('every topic has stored data on record', () => {
  for (const topic of TOPICS)
    expect(
      cases.some((name) => name.startsWith(`${topic}-`)),
      topic,
    ).toBe(true);
});

test('the exercise ids on record are those that the site stores progress under', () => {
  expect(exerciseIds().sort()).toEqual(exercises.map(({ id }) => id).sort());
});

describe.each(cases)('%s', (name) => {
  const folder = `${STORED}/${name}`;
  const shows = readJson(`${folder}/shows.json`);
  const items = new Map<string, string>(Object.entries(readJson(`${folder}/local-storage.json`)));

  /** Facts are compared as a subset, since a later release may add fields. */
  async function expectToShow(scenario: Scenario, { step, ...facts }) {
    expect(scenario).toEqual({ ...shows.scenario, step });
    const { session, outcome } = await runInNode(scenario);
    expect(outcome.problem).toBeUndefined();
    expect(outcome.console.map(({ text }) => JSON.parse(text))).toMatchObject(shows.console);
    expect(outcome.goals).toMatchObject(shows.goals);
    expect(session.notes).toEqual(shows.notes);
    expect(session.frame(session.indexOf(step))?.step).toMatchObject(facts);
  }

  test('the link opens whole, at its step', () =>
    expectToShow(decodeLink(readFileSync(`${folder}/link.txt`, 'utf8')), shows.link));

  test('the scenario file opens whole, at its step', () =>
    expectToShow(
      readScenarioFile(readFileSync(`${folder}/saved.scenario.json`), 'saved.scenario.json'),
      shows.file,
    ));

  test('the draft is resumed whole, at its last step', () => {
    const keeper = new DraftKeeper(
      () => storageOver(items),
      () => storageOver(new Map()),
    );
    return expectToShow(keeper.resume()!, shows.draft);
  });

  test.each(Object.keys(shows.progress))('the progress in %s is found, and still solves it', async (id) => {
    vi.stubGlobal('localStorage', storageOver(items));
    const { value } = progressStore.get(id);
    vi.unstubAllGlobals();
    expect(value).toEqual(shows.progress[id]);

    const { start, check, choices } = exercises.find((exercise) => exercise.id === id)!;
    if (choices) expect(choices).toContain(value!.answer);
    const { outcome } = await runInNode({ ...start, ...value!.attempt }, { check, answer: value!.answer });
    expect(outcome.problem).toBeUndefined();
    expect(new Set(outcome.goals.map(({ met }) => met))).toEqual(new Set([true]));
  });
});

test.each(readdirSync(EXPORTED))('the exported progress %s is imported whole', (name) => {
  const entries = readProgressFile(readFileSync(`${EXPORTED}/${name}/progress.json`), 'progress.json');
  expect(Object.fromEntries(entries)).toEqual(readJson(`${EXPORTED}/${name}/shows.json`));
});
