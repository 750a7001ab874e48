import type { Call, Note } from '../../runtime/timeline.ts';
import type { Scenario } from '../../scenario/scenario.ts';

/** A scenario that the build has run, so that a page can play it without the sandbox. */
export interface PreparedScenario {
  scenario: Scenario;
  /** Its link, without the `#`. */
  fragment: string;
  calls: Call[];
  notes: Note[];
  engineNames: (string | null)[];
}
