import type { Showing } from '../../runtime/stage.ts';
import type { Outcome } from '../../runtime/timeline.ts';
import type { PreparedScenario } from '../../workbench/player/prepared.ts';
import type { Link } from '../content/page.ts';
import type { Listing } from '../prose/context.ts';

export const KINDS = {
  predict: { label: 'Predict', brief: 'Say what the kernel will do, then see it.' },
  repair: { label: 'Repair', brief: 'Something here is broken. Find it and mend it.' },
  goal: { label: 'Reach a goal', brief: 'Get there by any means: type, or click the widget.' },
} as const;

export interface ExerciseEntry extends Link {
  /** `<topic>/<name>`, without the folder's number, so that progress outlasts a new order. */
  id: string;
  kind: keyof typeof KINDS;
}

/** An exercise, rendered and ready to ship. */
export interface Exercise extends ExerciseEntry {
  taskHtml: string;
  hintsHtml: string[];
  solutionHtml: string;
  solutionListings: Listing[];
  /** The solution's link, without the `#`. A prediction has none. */
  solutionFragment?: string;
  choices?: string[];
  panels?: string[];
  check: string;
  start: PreparedScenario;
  opening: Showing;
  outcome: Outcome;
}
