import type { Tone } from '../../engine.ts';
import type { Errno } from '../abi/ioctls.ts';
import { type Departure, DEPARTURES, type Rule } from '../rules.ts';

/** What the core or a driver decided, and why. The sentence is written only if someone asks for it. */
export interface Verdict {
  rule: Rule;
  why: () => string;
  tone: Tone;
  errno?: Errno;
}

/** Makes a step of something that happens before a call is settled. */
export type Remark = (verdict: Verdict) => void;

type Why = Verdict['why'];

export const answered = (rule: Rule, why: Why): Verdict => ({ rule, why, tone: 'neutral' });

export const granted = (rule: Rule, why: Why): Verdict => ({ rule, why, tone: 'good' });

/** Success, but not as it was asked for. */
export const adjusted = (rule: Rule, why: Why): Verdict => ({ rule, why, tone: 'warning' });

export const refused = (errno: Errno, rule: Rule, why: Why): Verdict => ({ rule, why, errno, tone: 'error' });

/** The EINVAL that ends a list. The first index past the end is how every list is meant to end. */
export function pastTheEnd(rule: Rule, index: number, length: number, what: string): Verdict {
  const why = (): string =>
    `There is no ${what} at index ${index}: ${length ? `the list ends at index ${length - 1}` : 'the list is empty'}.`;
  return { rule, why, errno: 'EINVAL', tone: index === length && index > 0 ? 'neutral' : 'error' };
}

/** Where the kernel does not do what its manual says. */
export function departs(rule: Departure, why: Why, rest?: Partial<Verdict>): Verdict {
  return {
    rule,
    why: () => `${why()} This departs from the manual (${DEPARTURES[rule]}).`,
    tone: rest?.errno ? 'error' : 'warning',
    ...rest,
  };
}
