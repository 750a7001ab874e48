import { InputError, type Place } from '../../text/errors.ts';
import { shortened } from '../../text/phrases.ts';
import { bracketed, matchAt } from './source.ts';

const SPACE = /\s/;
const IDENTIFIER = /[A-Za-z_]\w*/y;
const LABEL = /[A-Za-z_]\w*:/y;
const REFERENCE = /&(?:[A-Za-z_]\w*|\{[\w,.+*#?@/-]*\})/y;
// A label that an unknown macro makes is known by the macro's call, which its references repeat.
const MACRO_LABEL = /[A-Za-z_]\w*(?:\([\w, -]*\))?:/y;
const MACRO_REFERENCE = /&[A-Z]\w*\([\w, -]*\)/y;
const LONGEST_LABEL = 256;
const NEXT_WORD = /[\w,.+#@/&-]+|[^]/uy;

/** A cursor over preprocessed text. It always rests on the start of a token. */
export class Scanner {
  readonly text: string;
  at: number = 0;
  /** The next character, or `''` at the end. */
  next: string = '';
  /** Told of each unknown macro. Without it, one is an error. */
  onMacro?: (name: string, place: Place) => void;
  readonly #placeOf: (offset: number) => Place;
  #previousEnd: number = 0;
  /** The first colon at or after `#searchedFrom`. */
  #colon: number = -1;
  #searchedFrom: number = 0;

  constructor(text: string, placeOf: (offset: number) => Place) {
    this.text = text;
    this.#placeOf = placeOf;
    this.moveTo(0);
  }

  place(offset: number = this.at): Place {
    return this.#placeOf(offset);
  }

  moveTo(end: number): void {
    const { text } = this;
    this.#previousEnd = end;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code !== 32 && (code < 9 || code > 13) && (code < 128 || !SPACE.test(text[end]))) break;
    }
    this.backTo(end);
  }

  /** Rests on an offset that is known to start a token, such as one that was already taken. */
  backTo(start: number): void {
    this.at = start;
    this.next = this.text.charAt(start);
  }

  /** The text from `start` to the end of the last token taken. */
  since(start: number): string {
    return this.text.slice(start, this.#previousEnd);
  }

  accept(token: string): boolean {
    const found = this.next === token[0] && (token.length === 1 || this.text.startsWith(token, this.at));
    if (found) this.moveTo(this.at + token.length);
    return found;
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  take(pattern: RegExp): string | undefined {
    const start = this.at;
    if (!this.sees(pattern)) return undefined;
    this.moveTo(pattern.lastIndex);
    return this.since(start);
  }

  labels(found: string[] = []): string[] {
    if (!this.#colonIsNear()) return found;
    for (let label; (label = this.take(this.onMacro ? MACRO_LABEL : LABEL));) found.push(label.slice(0, -1));
    return found;
  }

  /** Most statements have no label, and this is the quickest way to tell. */
  #colonIsNear(): boolean {
    if (this.at > this.#colon || this.at < this.#searchedFrom) {
      const found = this.text.indexOf(':', (this.#searchedFrom = this.at));
      this.#colon = found < 0 ? Infinity : found;
    }
    return this.#colon - this.at <= LONGEST_LABEL;
  }

  /** `&label` or `&{/path}`. */
  reference(): string | undefined {
    if (this.next !== '&') return undefined;
    return (this.onMacro && this.take(MACRO_REFERENCE)) ?? this.take(REFERENCE);
  }

  /** Passes over a macro that nothing defined, with its arguments. */
  macro(): boolean {
    if (this.next < 'A') return false;
    const start = this.at;
    const name = this.take(IDENTIFIER);
    if (!name) return false;
    if (!this.onMacro) this.fail(`${shortened(name)} is not a value. Macros need the preprocessor.`, start);
    this.onMacro(name, this.place(start));
    if (this.next === '(') {
      const call = bracketed(this.text, this.at) ?? this.fail("this '(' is never closed.");
      // After a space, a lone item in brackets is more likely the next cell.
      if (this.at === this.#previousEnd || call.items.length > 1) this.moveTo(call.end);
    }
    return true;
  }

  expect(token: string): void {
    // A missing token belongs after the last one, which may be lines above the next.
    if (!this.accept(token)) this.expected(`'${token}'`, this.#previousEnd);
  }

  expected(what: string, offset: number = this.next ? this.at : this.#previousEnd): never {
    const word = matchAt(NEXT_WORD, this.text, this.at);
    this.fail(`expected ${what}, but ${word ? `found '${shortened(word[0])}'` : 'the text ends'}.`, offset);
  }

  fail(reason: string, offset: number = this.at): never {
    throw new InputError(reason, this.place(offset));
  }
}
