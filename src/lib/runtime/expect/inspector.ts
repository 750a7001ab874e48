import { differences } from '../../text/difference.ts';
import { literal } from '../../text/literal.ts';
import { shortened } from '../../text/phrases.ts';
import type { Inspector } from './matchers.ts';

const MOST_DIFFERENCES = 12;

export const inspector: Inspector = {
  differences(actual, expected, partial) {
    const found: string[] = [];
    for (const difference of differences(actual, expected, partial)) {
      if (found.length === MOST_DIFFERENCES) return [...found, '… and more'];
      found.push(difference);
    }
    return found;
  },
  show: (value) => shortened(literal(value), 200),
};
