import { InputError, type Place } from '../../text/errors.ts';
import { LIMITS, mebibytes } from '../../text/limits.ts';
import { counted, shortened } from '../../text/phrases.ts';
import { bracketed, matchAt, stringEnd } from './source.ts';

interface Macro {
  /** Positions by name. Absent for a macro that takes no brackets. */
  parameters?: Map<string, number>;
  variadic: boolean;
  body: string;
}

const DEFINITION = /^([A-Za-z_]\w*)(?:\(([^)]*)\))?(.*)$/s;
const WORD_OR_QUOTE = /\w+|"|'(?:\\.|[^\\])'/g;
const BODY_TOKEN = /\w+|##|\s+|[^]/y;
const OPENING = /\s*\(/y;

/** What each expansion costs beyond its text, so that empty ones are bounded too. */
const OVERHEAD = 64;

/** The C preprocessor's macros, with a bound on all the text that they and includes produce. */
export class Macros {
  readonly defined: Map<string, Macro | undefined> = new Map();
  /** The macros being expanded, which do not expand again inside themselves. */
  readonly #active: Set<string> = new Set();
  #budget: number = 2 * LIMITS.scenarioBytes;

  spend(characters: number, place: Place): void {
    this.#budget -= characters + OVERHEAD;
    if (this.#budget >= 0) return;
    throw new InputError(
      `macros and includes grow past the limit of ${mebibytes(2 * LIMITS.scenarioBytes)}.`,
      place,
    );
  }

  define(definition: string, place: Place): void {
    const [, name, list, body] = DEFINITION.exec(definition) ?? [];
    if (!name) throw new InputError('#define needs a name.', place);
    const names = list?.match(/\w+(?:\.{3})?|\.{3}/g) ?? [];
    const positions = names.map((word, at) => [word.replace('...', '') || '__VA_ARGS__', at] as const);
    this.defined.set(name, {
      parameters: list === undefined ? undefined : new Map(positions),
      variadic: !!list?.includes('...'),
      body: body.trim(),
    });
  }

  /** Expands `name`, whose arguments may follow at `end`. Undefined if it is no use of a macro. */
  use(
    name: string,
    text: string,
    end: number,
    place: Place,
    depth: number = 0,
  ): { text: string; end: number } | undefined {
    const macro = this.defined.get(name);
    if (!macro || this.#active.has(name)) return undefined;
    const fail = (fault: string): never => {
      throw new InputError(`the macro ${shortened(name)} ${fault}.`, place);
    };
    if (depth > LIMITS.deviceTreeDepth) fail(`is nested past the limit of ${LIMITS.deviceTreeDepth} levels`);
    let given: string[] = [];
    if (macro.parameters) {
      if (!matchAt(OPENING, text, end)) return undefined;
      const call = bracketed(text, OPENING.lastIndex - 1) ?? fail("has no closing ')'");
      const { size } = macro.parameters;
      this.spend(call.end - end, place);
      [given, end] = [call.items, call.end];
      if (macro.variadic && given.length >= size - 1) given.push(given.splice(size - 1).join(', '));
      if (given.length !== size && (size > 0 || given.join())) fail(`takes ${counted(size, 'argument')}`);
    }
    const body = this.#substituted(macro, given, place, depth);
    this.#active.add(name);
    const expansion = this.expand(body, place, depth + 1);
    this.#active.delete(name);
    // The expansion may be the name of a macro whose arguments follow in the text.
    const takesArguments = expansion !== name && this.defined.get(expansion)?.parameters;
    return (takesArguments && this.use(expansion, text, end, place, depth + 1)) || { text: expansion, end };
  }

  expand(text: string, place: Place, depth: number = 0): string {
    let [result, copied] = ['', 0];
    for (let at = 0, word; (word = matchAt(WORD_OR_QUOTE, text, at));) {
      at = word[0] === '"' ? stringEnd(text, word.index) : word.index + word[0].length;
      const used = this.use(word[0], text, at, place, depth);
      if (!used) continue;
      result += text.slice(copied, word.index) + used.text;
      at = copied = used.end;
    }
    return result + text.slice(copied);
  }

  /** The body with its parameters filled in, `#` quoted and `##` joined. */
  #substituted({ parameters, body }: Macro, given: string[], place: Place, depth: number): string {
    this.spend(body.length, place);
    if (!parameters && !body.includes('##')) return body;
    const tokens: string[] = [];
    for (let at = 0; at < body.length;) {
      const end =
        body[at] === '"' ? stringEnd(body, at) : at + (matchAt(BODY_TOKEN, body, at)?.[0].length ?? 1);
      tokens.push(body.slice(at, end));
      at = end;
    }
    const argument = (token: string): string | undefined => given[parameters?.get(token) ?? -1];
    const beside = (at: number, step: number): string => tokens[at + step]?.trim() || tokens[at + 2 * step];
    const filled = tokens.map((token, at) => {
      const joined = beside(at, -1) === '##' || beside(at, 1) === '##';
      if (token === '##' || (joined && !token.trim())) return '';
      if (token === '#' && argument(beside(at, 1)) !== undefined) return '';
      const value = argument(token);
      if (value === undefined) return token;
      this.spend(value.length, place);
      if (beside(at, -1) === '#') return JSON.stringify(value);
      return joined ? value : this.expand(value, place, depth + 1);
    });
    return filled.join('');
  }
}
