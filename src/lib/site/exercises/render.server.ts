import { render } from 'svelte/server';
import { runInNode } from '../../../node/sandbox.ts';
import { encodeFragment } from '../../scenario/link.ts';
import { loadPanels } from '../../widgets/registry.ts';
import { finishHtml } from '../content/html.ts';
import { listingsOf } from '../content/listings.server.ts';
import type { Exercise } from './exercise.ts';
import { entryOf, type ExerciseSource } from './sources.server.ts';

const STAGE = /<section class="(hint|solution)-stage">([^]*?)<\/section>/g;

export async function renderExercise(source: ExerciseSource): Promise<Exercise> {
  const { start, solution, check, choices, panels } = source;
  const { html } = finishHtml(render(source.component).body, source.path);
  const stages = (kind: string): string[] =>
    [...html.matchAll(STAGE)].filter((match) => match[1] === kind).map((match) => match[2]);

  const { session, outcome } = await runInNode(start, { check });
  const step = session.indexOf(undefined);
  await loadPanels(source.id.split('/')[0], panels);
  const changedFiles =
    solution?.files.filter(({ text }) => !start.files.some((file) => file.text === text)) ?? [];
  const changedScript = solution?.script === start.script ? undefined : solution?.script;
  return {
    ...entryOf(source),
    taskHtml: html.replace(STAGE, ''),
    hintsHtml: stages('hint'),
    solutionHtml: stages('solution').join(''),
    solutionListings: await listingsOf(changedFiles, changedScript),
    solutionFragment: solution && encodeFragment(solution),
    choices,
    panels,
    check,
    start: {
      scenario: { ...start, step },
      fragment: encodeFragment({ ...start, step }),
      calls: session.calls,
      notes: session.notes,
      engineNames: outcome.engineNames,
    },
    opening: { outline: session.outline(), frame: session.frame(step) },
    outcome,
  };
}
