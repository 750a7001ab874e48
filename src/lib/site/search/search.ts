import { siteUrl } from '../../workbench/site-url.ts';
import type { Hit } from './hit.ts';
import { type LogMessage, matchLogMessages, steadyWords } from './log-messages.ts';
import { loadPagefind, type Pagefind, searchPages } from './pagefind.ts';

export interface Found {
  hits: Hit[];
  hasMore: boolean;
}

/** A query this long that matches a log message was most likely copied from a log. */
const WORDS_OF_A_LOG_LINE = 3;

let sources: Promise<[Pagefind, LogMessage[]]> | undefined;

/** After a failure, the next call tries again. */
export function loadSources(): Promise<[Pagefind, LogMessage[]]> {
  sources ??= Promise.all([
    loadPagefind(),
    fetch(siteUrl('/log-messages.json')).then((response) => response.json()),
  ]);
  sources.catch(() => (sources = undefined));
  return sources;
}

export async function search(query: string, pageCount: number): Promise<Found> {
  const [pagefind, messages] = await loadSources();
  const { hits, hasMore } = await searchPages(pagefind, query, pageCount);
  const logged = matchLogMessages(query, messages);
  const logComesFirst = steadyWords(query).length >= WORDS_OF_A_LOG_LINE;
  return { hits: logComesFirst ? [...logged, ...hits] : [...hits, ...logged], hasMore };
}
