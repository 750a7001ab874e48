import type { Tone } from '../lib/engines/engine.ts';

export type Style = Tone | 'strong' | 'faint';

/** Text, perhaps in a style. No command writes an escape sequence of its own. */
export type Span = string | [Style, string];

const CODES: Record<Style, number> = { neutral: 0, strong: 1, faint: 2, error: 31, good: 32, warning: 33 };

/** Colour never carries meaning alone. */
export const MARKS: Record<Tone, string> = { neutral: '·', good: '✓', warning: '!', error: '✗' };

const WIDEST = 110;
const NARROWEST_TEXT = 30;
const CHUNK_CHARACTERS = 1 << 16;

/** What a terminal would act on, or what would reorder or hide the text around it. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\p{Zl}\p{Zp}\ufeff\ufff9-\ufffb]/gu;

const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

function wrapped(line: string, width: number): string[] {
  const rows: string[] = [];
  let start = 0;
  while (line.length - start > width) {
    const space = line.slice(start, start + width + 1).lastIndexOf(' ');
    const end = space > 0 ? start + space : line.indexOf(' ', start + width);
    if (end < 0) break;
    rows.push(line.slice(start, end));
    start = end + 1;
  }
  return [...rows, line.slice(start)];
}

export type Stream = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'hasColors'> & {
  write(text: string): unknown;
};

/** The only way to a stream. Whatever it is given arrives as plain, visible text. */
export class Printer {
  readonly #stream: Stream;
  readonly #hasColour: boolean;
  /** Lines stay whole in a pipe, so that they can be searched. */
  readonly #width: number;
  #pending: string = '';

  constructor(stream: Stream) {
    this.#stream = stream;
    this.#hasColour = Boolean(stream.isTTY) && stream.hasColors();
    this.#width = stream.isTTY ? Math.min(stream.columns || WIDEST, WIDEST) : Infinity;
  }

  line(...spans: Span[]): void {
    this.#pending += `${spans.map((span) => this.#painted(span)).join('')}\n`;
    if (this.#pending.length > CHUNK_CHARACTERS) this.flush();
  }

  /** Prose after `lead`. Its further lines hang under its first. */
  paragraph(lead: Span[], text: Span, width: number = this.#width): void {
    const [style, content]: [Style, string] = typeof text === 'string' ? ['neutral', text] : text;
    const indent = lead.reduce((sum, span) => sum + (typeof span === 'string' ? span : span[1]).length, 0);
    const room = Math.max(width - indent, NARROWEST_TEXT);
    const rows = content.split('\n').flatMap((line) => wrapped(line, room));
    rows.forEach((row, at) => this.line(...(at === 0 ? lead : [' '.repeat(indent)]), [style, row]));
  }

  /** Text whose lines must stay as they are, such as code. */
  block(lead: Span[], text: Span): void {
    this.paragraph(lead, text, Infinity);
  }

  json(value: unknown): void {
    // The line ends that are left lie between values, as those in strings have been escaped.
    const text = JSON.stringify(value, undefined, 2).replace(UNSAFE, (char) =>
      char === '\n' ? char : escaped(char),
    );
    this.#pending += `${text}\n`;
  }

  flush(): void {
    if (this.#pending) this.#stream.write(this.#pending);
    this.#pending = '';
  }

  #painted(span: Span): string {
    if (typeof span === 'string') return span.replaceAll('\t', '  ').replace(UNSAFE, escaped);
    const [style, text] = span;
    const safe = this.#painted(text);
    return this.#hasColour && style !== 'neutral' ? `\x1b[${CODES[style]}m${safe}\x1b[0m` : safe;
  }
}

export interface Terminal {
  out: Printer;
  err: Printer;
}
