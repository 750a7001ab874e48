import { FLAG_WORDS, KEPT_WORDS } from '../../engines/xfs/flags.ts';
import { OPTIONS, takesValue } from '../../engines/xfs/options.ts';

export interface Suggestion {
  text: string;
  /** A few words on what it does. */
  note: string;
}

const MOST_SUGGESTIONS = 7;

const ALL: readonly Suggestion[] = [
  ...OPTIONS.map((option) => {
    const { name, does, status } = option;
    const warning =
      status['4.4'] === 'absent'
        ? 'removed: '
        : status['6.12'] === 'absent'
          ? '4.4 only: '
          : status['6.12'] === 'deprecated'
            ? 'deprecated: '
            : '';
    return { text: takesValue(option) ? `${name}=` : name, note: warning + does };
  }),
  ...FLAG_WORDS.map(({ name, flags, action, meaning }) => ({
    text: name,
    note: action === 'clear' ? `undoes ${flags[0]}` : meaning,
  })),
  ...KEPT_WORDS.flatMap(({ names, does }) => names.map((text) => ({ text, note: does }))),
].sort((a, b) => a.text.localeCompare(b.text, 'en'));

/** Where the word at the caret begins and ends. */
function wordAround(options: string, caret: number): [start: number, end: number] {
  const end = options.indexOf(',', caret);
  return [options.slice(0, caret).lastIndexOf(',') + 1, end < 0 ? options.length : end];
}

/** The names that begin with the word at the caret, and then those that contain it. */
export function suggestionsAt(options: string, caret: number): Suggestion[] {
  const typed = options.slice(wordAround(options, caret)[0], caret);
  if (typed === '' || typed.includes('=')) return [];
  const matches = ALL.filter(({ text }) => text.includes(typed));
  if (matches.length === 1 && matches[0].text === typed) return [];
  return matches
    .sort((a, b) => +b.text.startsWith(typed) - +a.text.startsWith(typed))
    .slice(0, MOST_SUGGESTIONS);
}

/** Puts a name in place of the word at the caret. A name that takes a value keeps the one that is there. */
export function completed(options: string, caret: number, name: string): { options: string; caret: number } {
  const [start, end] = wordAround(options, caret);
  const value = name.endsWith('=') ? (/=(.*)/.exec(options.slice(start, end))?.[1] ?? '') : '';
  return { options: options.slice(0, start) + name + value + options.slice(end), caret: start + name.length };
}
