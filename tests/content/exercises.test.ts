import { describe, expect, test } from 'vitest';
import { TOPICS } from '../../src/lib/engines/topics.ts';
import type { Scenario } from '../../src/lib/scenario/scenario.ts';
import { renderExercise } from '../../src/lib/site/exercises/render.server.ts';
import { exercisesOf } from '../../src/lib/site/exercises/sources.server.ts';
import { runInNode } from '../../src/node/sandbox.ts';

async function passes(scenario: Scenario, check: string, answer?: string) {
  const { problem, goals } = (await runInNode(scenario, { check, answer })).outcome;
  expect(problem?.message ?? '').not.toMatch(/The check failed to run/);
  return !problem && goals.length > 0 && goals.every(({ met }) => met);
}

for (const topic of TOPICS) {
  const exercises = await exercisesOf(topic);

  describe(topic, () => {
    test('there are at least six exercises, of all three kinds', () => {
      expect(exercises.length).toBeGreaterThanOrEqual(6);
      expect(new Set(exercises.map(({ kind }) => kind))).toEqual(new Set(['predict', 'repair', 'goal']));
    });

    describe.each(exercises)('$id', (exercise) => {
      const { start, solution, check, choices = [], answer } = exercise;

      test('the start fails, and so does an empty script', async () => {
        expect(await passes(start, check)).toBe(false);
        expect(await passes({ ...start, script: '' }, check, answer)).toBe(false);
      });

      test('the solution passes, and no wrong choice does', async () => {
        expect(await passes(solution ?? start, check, answer)).toBe(true);
        for (const choice of choices)
          expect(await passes(start, check, choice), choice).toBe(choice === answer);
      });

      test('it has hints in stages and a solution in words', async () => {
        const { hintsHtml, solutionHtml } = await renderExercise(exercise);
        expect(hintsHtml.length).toBeGreaterThanOrEqual(2);
        expect(solutionHtml).toMatch(/<p>/);
      });
    });
  });
}
