import { inspector } from './inspector.ts';
import { createExpect, type Expectation } from './matchers.ts';

export type { Expectation, Matchers } from './matchers.ts';

/** What a goal can look at once the script has ended. */
export interface Run {
  /** The latest engine of this class that the script made. The goal fails if there is none. */
  engine<Made>(Class: new (...args: never[]) => Made): Made;
  /** Every engine of this class, in the order they were made. */
  engines<Made>(Class: new (...args: never[]) => Made): Made[];
  /** The ids of the rules that the steps named. */
  rules: string[];
  /** The reader's choice, in a prediction. */
  answer: string | undefined;
}

/**
 * Checks a value. A failed check ends the run at its line and says what differs.
 * `label` goes in front of that message.
 *
 * @example expect(link.stats('vf').tx_dropped).toBe(1);
 */
export const expect: (actual: unknown, label?: string) => Expectation = createExpect(inspector);

/**
 * Shows `text` beside the latest step, for whoever opens the scenario. Several notes make a guided tour.
 * In plain Node there is no timeline, and it does nothing.
 */
export const note: (text: string) => void = () => {};

/**
 * Sets a goal for whoever opens the scenario. `check` runs after the whole script, clicks included, and the
 * goal is met if it does not throw or return `false`. `kernel-playground run` exits with 1 while one is unmet.
 *
 * @example goal('The link is open', () => expect(link.state('pf')).toBe('OPEN'));
 */
export const goal: (title: string, check: (run: Run) => unknown) => void = () => {
  throw new Error('Goals are judged in the sandbox. Run this file with `kernel-playground run`.');
};
