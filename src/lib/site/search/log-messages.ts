// A line pasted from a real log has its own time stamp, device and numbers, so it cannot be looked up
// word for word as the pages are. It is matched by how many of a message's words it shares.
import type { Hit } from './hit.ts';

/** A line that some page's scenario makes the kernel log, and the rule that explains it. */
export interface LogMessage {
  text: string;
  ruleTitle: string;
  path: string;
}

export const LOG_GROUP = 'Kernel log messages';

const WORD = /(\w+)/;
const MOST_HITS = 4;
const FEWEST_SHARED_WORDS = 3;
const LEAST_SHARE = 0.7;

/** The words that stay the same from one machine to the next: those without digits. */
export function steadyWords(text: string): string[] {
  return (text.toLowerCase().match(/\w+/g) ?? []).filter((word) => !/\d/.test(word));
}

/** From 0, for no match, to 1, when the query has all of the message's words. */
function likeness(asked: string[], message: string): number {
  const words = [...new Set(steadyWords(message))];
  const shared = words.filter((word) => asked.includes(word)).length;
  const share = shared / words.length;
  const isPasted = shared >= Math.min(FEWEST_SHARED_WORDS, words.length) && share >= LEAST_SHARE;
  const isTyped = asked.every((part) => words.some((word) => word.startsWith(part)));
  return isPasted || isTyped ? (shared + 1) / (words.length + 1) : 0;
}

/** The messages most like the query, one for each rule. */
export function matchLogMessages(query: string, messages: readonly LogMessage[]): Hit[] {
  const asked = steadyWords(query);
  if (asked.length === 0) return [];
  const ranked = messages
    .map((message) => ({ ...message, score: likeness(asked, message.text) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  return ranked
    .filter(({ path }, at) => ranked.findIndex((other) => other.path === path) === at)
    .slice(0, MOST_HITS)
    .map(({ text, ruleTitle, path }) => ({
      group: LOG_GROUP,
      title: ruleTitle,
      path,
      excerpt: text
        .split(WORD)
        .map((piece) => ({ text: piece, isMatch: asked.includes(piece.toLowerCase()) })),
    }));
}
