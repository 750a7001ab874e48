import { InputError, type Place } from '../../text/errors.ts';

const COMMENT_OR_QUOTE = /\/[*/]|"|'(?:\\.|[^\\\n])'/g;

/** The index of the last item that starts at or before `offset`. It is usually at `hint` or just after. */
function lastUpTo(starts: readonly number[], offset: number, hint: number): number {
  let low = starts[hint] <= offset ? hint : 0;
  let high = hint + 4 < starts.length && starts[hint + 4] > offset ? hint + 3 : starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** One of the user's files. */
export class SourceFile {
  readonly name: string | undefined;
  /** With its comments blanked, so that nothing later has to know of them. Offsets stay as they were. */
  readonly text: string;
  readonly #lineStarts: number[] = [0];
  #latest: number = 0;

  constructor(name: string | undefined, text: string) {
    this.name = name;
    const plain = (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text).replace(/^\ufeff/, '');
    for (let at = 0; (at = plain.indexOf('\n', at) + 1);) this.#lineStarts.push(at);
    this.text = this.#withoutComments(plain);
  }

  #withoutComments(text: string): string {
    let [result, copied] = ['', 0];
    for (let at = 0, found; (found = matchAt(COMMENT_OR_QUOTE, text, at));) {
      const { 0: token, index } = found;
      at = token === '"' ? stringEnd(text, index) : index + token.length;
      if (token[0] !== '/') continue;
      const isBlock = token === '/*';
      const close = text.indexOf(isBlock ? '*/' : '\n', at);
      if (close < 0 && isBlock) throw new InputError('this comment is never closed.', this.place(index));
      at = close < 0 ? text.length : isBlock ? close + 2 : close;
      result += text.slice(copied, index) + ' '.repeat(at - index);
      copied = at;
    }
    return result + text.slice(copied);
  }

  place(offset: number): Place {
    const index = (this.#latest = lastUpTo(this.#lineStarts, offset, this.#latest));
    return { file: this.name, line: index + 1, column: offset - this.#lineStarts[index] + 1 };
  }
}

/** The text that the parser reads, which remembers where each piece of it was written. */
export class JoinedSource {
  text: string = '';
  readonly #starts: number[] = [];
  readonly #origins: { file: SourceFile; offset: number; verbatim: boolean }[] = [];
  #latest: number = 0;

  /** All of a piece that is not verbatim, such as a macro's expansion, is placed at `offset`. */
  append(text: string, file: SourceFile, offset: number, verbatim: boolean): void {
    this.#starts.push(this.text.length);
    this.#origins.push({ file, offset, verbatim });
    this.text += text;
  }

  place(at: number): Place {
    const index = (this.#latest = lastUpTo(this.#starts, at, this.#latest));
    const { file, offset, verbatim } = this.#origins[index];
    return file.place(verbatim ? offset + at - this.#starts[index] : offset);
  }
}

/** The offset just past the string that opens at `start`; past the end of the text if it is never closed. */
export function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

/** Splits the brackets that open at `start` at their own commas. Undefined if they are never closed. */
export function bracketed(text: string, start: number): { items: string[]; end: number } | undefined {
  const items: string[] = [];
  for (let at = start, from = start + 1, depth = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') at = stringEnd(text, at) - 1;
    if (char === '(') depth++;
    if (depth === 1 && (char === ',' || char === ')')) {
      items.push(text.slice(from, at).trim());
      from = at + 1;
    }
    if (char === ')' && --depth === 0) return { items, end: from };
  }
  return undefined;
}

/** Runs a sticky or global pattern from an offset. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
