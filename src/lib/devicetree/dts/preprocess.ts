import { InputError, type Place } from '../../text/errors.ts';
import { LIMITS } from '../../text/limits.ts';
import { shortened } from '../../text/phrases.ts';
import type { Note } from '../tree.ts';
import { IntegerReader } from './expression.ts';
import { Macros } from './macros.ts';
import { Scanner } from './scanner.ts';
import { JoinedSource, matchAt, SourceFile, stringEnd } from './source.ts';

/** Receives what tolerant mode assumes. Strict mode has none. */
export type NoteTaker = (kind: Note['kind'], subject: string, place: Place) => void;

/** One open `#if`: reading this branch, looking for one to read, or past it. */
interface Condition {
  state: 'reading' | 'looking' | 'done';
  place: Place;
}

// A directive, an /include/, text to drop (a line marker, a warning among dtc's output, a joined line), or a quote.
const LANDMARK =
  /^[ \t]*#[ \t]*(include|define|undef|if|ifn?def|elif|else|endif|pragma|error|warning)(?![\w,.+*#?@-])|\/include\/\s*("[^"\n]*")|(^(?:#(?:line)?[ \t]+\d|\S+ Warning \().*|\\\n)|"|'(?:\\.|[^\\\n])'/gm;
const MAY_HAVE_LANDMARK = /#(?![\w,-]+-cells)|\/include\/| Warning \(|\\\n/;
const LANDMARK_OR_WORD = new RegExp(`${LANDMARK.source}|\\w+`, 'gm');
const DIRECTIVE_END = /(?<!\\)\n|$/g;
const DEFINED = /\bdefined\b\s*(?:\(\s*(\w+)\s*\)|(\w+))/g;
const NEXT_DEFINITION = /\s*#\s*define\s+(\w+)/y;

const INCLUDE_OVERHEAD = 512;

const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Joins a file and its includes into one text. With a `NoteTaker`, it is the C preprocessor too. */
export class Preprocessor {
  readonly output: JoinedSource = new JoinedSource();
  readonly #macros: Macros = new Macros();
  readonly #texts: Map<string, string>;
  readonly #note: NoteTaker | undefined;
  readonly #open: (string | undefined)[] = [];
  readonly #once: Set<string | undefined> = new Set();

  constructor(texts: Map<string, string>, note: NoteTaker | undefined) {
    this.#texts = texts;
    this.#note = note;
  }

  read(file: SourceFile): void {
    const { text } = file;
    const conditions: Condition[] = [];
    this.#open.push(file.name);
    let copied = 0;
    // Most files have nothing but quotes to stop at, and those need no second look.
    for (let at = this.#macros.defined.size > 0 || MAY_HAVE_LANDMARK.test(text) ? 0 : text.length; ;) {
      const reading = (conditions.at(-1)?.state ?? 'reading') === 'reading';
      const found = matchAt(reading && this.#macros.defined.size ? LANDMARK_OR_WORD : LANDMARK, text, at);
      if (!found) break;
      const { 0: token, 1: directive, 2: included, 3: dropped, index } = found;
      at = token === '"' && reading ? stringEnd(text, index) : index + token.length;
      const used = this.#macros.defined.has(token) && this.#macros.use(token, text, at, file.place(index));
      if (!(used || directive || included || dropped)) continue;

      if (reading) this.output.append(text.slice(copied, index), file, copied, true);
      if (used) {
        this.output.append(used.text, file, index, false);
        at = used.end;
      } else if (directive) {
        const end = matchAt(DIRECTIVE_END, text, at)?.index ?? text.length;
        const rest = text.slice(at, end).replaceAll('\\\n', '').trim();
        const place = file.place(index + token.indexOf('#'));
        if (!this.#note) throw new InputError(`#${directive} needs the C preprocessor.`, place);
        const isGuard = directive === 'ifndef' && matchAt(NEXT_DEFINITION, text, end)?.[1] === rest;
        if (/^(if|el|end)/.test(directive)) this.#branch(conditions, directive, rest, place, isGuard);
        else if (reading) this.#obey(directive, rest, place);
        at = end;
      } else if (included && reading) this.#include(included, file.place(index));
      copied = at;
    }
    if (conditions.length > 0) throw new InputError('this #if has no #endif.', conditions[0].place);
    this.output.append(`${text.slice(copied)}\n`, file, copied, true);
    this.#open.pop();
  }

  #obey(directive: string, rest: string, place: Place): void {
    if (directive === 'define') this.#macros.define(rest, place);
    if (directive === 'undef') this.#macros.defined.set(rest, undefined);
    if (directive === 'include')
      this.#include(/^\w/.test(rest) ? this.#macros.expand(rest, place) : rest, place);
    if (directive === 'pragma' && rest === 'once') this.#once.add(place.file);
    if (directive === 'error')
      this.#note?.('syntax', `A build would stop at #error ${shortened(rest)}`, place);
  }

  #branch(conditions: Condition[], directive: string, rest: string, place: Place, isGuard: boolean): void {
    const outer = conditions.at(-1)?.state ?? 'reading';
    if (directive.startsWith('if'))
      conditions.push({ state: outer === 'reading' ? 'looking' : 'done', place });
    const condition = conditions.at(-1);
    if (!condition) throw new InputError(`this #${directive} has no #if.`, place);
    if (directive === 'endif') conditions.pop();
    else if (condition.state !== 'looking') condition.state = 'done';
    else if (this.#holds(directive, rest, place, isGuard)) condition.state = 'reading';
  }

  #holds(directive: string, rest: string, place: Place, isGuard: boolean): boolean {
    const isDefined = (name: string): boolean => {
      const defined = name === '__DTS__' || !!this.#macros.defined.get(name);
      if (!defined && !isGuard) this.#note?.('condition', name, place);
      return defined;
    };
    if (directive === 'else') return true;
    if (rest === '0') this.#note?.('syntax', 'What stands under #if 0 was left out', place);
    if (directive.endsWith('def')) return isDefined(rest) === (directive === 'ifdef');
    const asked = rest.replace(DEFINED, (_, inBrackets, bare) => `${+isDefined(inBrackets ?? bare)}`);
    const expression = this.#macros
      .expand(asked, place)
      .replace(/(?<!['\\])\b([A-Za-z_]\w*)(?:\([^()]*\))?/g, (_, name) => `${+isDefined(name)}`);
    return !!new IntegerReader(new Scanner(`(${expression})`, () => place), true).read();
  }

  #include(written: string, place: Place): void {
    const path = /^["<]([^">]+)[">]/.exec(written)?.[1];
    if (!path) throw new InputError('an include needs a file name in quotes or angle brackets.', place);
    // Dropped files have lost their folders. A file that includes its namesake in another folder means another file.
    const isNamesake = baseName(path) === place.file && path !== `./${place.file}`;
    const name = this.#texts.has(path) || isNamesake ? path : baseName(path);
    const text = this.#texts.get(name);
    if (text === undefined) {
      if (!this.#note) throw new InputError(`the included file ${shortened(path)} is missing.`, place);
      return this.#note('include', path, place);
    }
    if (this.#once.has(name)) return;
    // An include guard ends a cycle on its second lap, so only a third is endless.
    const [first, last] = [this.#open.indexOf(name), this.#open.lastIndexOf(name)];
    if (first !== last) {
      throw new InputError(
        `the includes form a cycle: ${this.#open.slice(first, last + 1).join(' → ')}.`,
        place,
      );
    }
    if (this.#open.length > LIMITS.deviceTreeDepth) {
      throw new InputError(`includes are nested past the limit of ${LIMITS.deviceTreeDepth} levels.`, place);
    }
    this.#macros.spend(text.length + INCLUDE_OVERHEAD, place);
    this.read(new SourceFile(name, text));
  }
}
