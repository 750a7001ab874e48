import type { Session } from '../lib/runtime/session.ts';
import type { Outcome, Outline, TimelineStep } from '../lib/runtime/timeline.ts';

/** All that a run has to show, as plain data. */
export interface Transcript extends Omit<Outcome, 'engineNames'> {
  steps: TimelineStep[];
  log: Outline['log'];
}

export function transcriptOf(session: Session, { console, goals, problem }: Outcome): Transcript {
  return { steps: session.steps, console, log: session.outline().log, goals, problem };
}
