import type { Scenario } from '../../scenario/scenario.ts';

/** How a page's paste box reaches its widget, which is another island. */
export const pasted: { show?: (scenario: Scenario) => void } = {};
