/** One command of a shell line. */
export interface ShellCommand {
  words: string[];
  /** Where it ends in the text: at a line end, a comment, an operator such as `|`, or the end. */
  end: number;
  /** The quote that was opened and never closed. */
  unclosed?: string;
}

const ENDS_COMMAND = '\n;&|<>';

/** Splits the command that starts at `start` into words, as a shell would, but expands nothing. */
export function splitCommand(text: string, start: number = 0): ShellCommand {
  const words: string[] = [];
  let word: string | undefined;
  let quote: string | undefined;
  let at = start;
  for (; at < text.length; at++) {
    const char = text[at];
    const next = text[at + 1] ?? '';
    if (char === '\\' && (quote === undefined || (quote === '"' && '"\\$`\n'.includes(next)))) {
      if (next !== '\n' && next !== '') word = (word ?? '') + next;
      at++;
    } else if (quote !== undefined) {
      if (char === quote) quote = undefined;
      else word += char;
    } else if (char === '"' || char === "'") {
      quote = char;
      word ??= '';
    } else if (ENDS_COMMAND.includes(char) || (char === '#' && word === undefined)) {
      // The 2 of `2>file` belongs to the operator.
      if (char === '>' && /^\d$/.test(word ?? '') && /\s/.test(text[at - 2])) return { words, end: at - 1 };
      break;
    } else if (/\s/.test(char)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else {
      word = (word ?? '') + char;
    }
  }
  if (word !== undefined) words.push(word);
  return { words, end: Math.min(at, text.length), unclosed: quote };
}
