// QuickJS does not tell its host of a rejection that nobody handles, and the promise of an async function
// cannot be intercepted. So `async f() { … }` is rewritten as `f() { return watch(async () => { … }) }`.
import { getFormattedTokens } from 'sucrase';
import { GUEST } from './imports.ts';

interface Token {
  label: string;
  start: number;
  end: number;
  scopeDepth: number;
}

type Edit = [start: number, end: number, text: string];

/** Listing the tokens takes more than linear time. */
const LONGEST_SCRIPT = 100_000;
const OPENERS = ['(', '[', '{', '${'];
const CLOSERS = [')', ']', '}'];
const WATCH = `${GUEST}.watch(async () =>`;

/** The compiler offers its tokens only as a table, whose rows all have one length. */
function tokensOf(code: string): Token[] {
  const table = getFormattedTokens(code, { transforms: [] });
  const rowLength = table.indexOf('\n') + 1;
  const depthColumn = table.indexOf('scopeDepth');
  const lineStarts = [0, ...Array.from(code.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  const offset = (line: string, column: string): number => lineStarts[Number(line) - 1] + Number(column) - 1;
  const tokens: Token[] = [];
  for (let at = rowLength; at < table.length; at += rowLength) {
    const row = table.slice(at, at + rowLength);
    const [line, column, endLine, endColumn] = row.split(/[:\- ]/, 4);
    const [start, end] = [offset(line, column), offset(endLine, endColumn)];
    tokens.push({ label: row.split(/ +/, 2)[1], start, end, scopeDepth: parseInt(row.slice(depthColumn)) });
  }
  return tokens;
}

/** The index of the token after the one at `at`, or after the whole bracket that it opens. */
function after(tokens: Token[], at: number): number {
  let depth = 0;
  do {
    const { label } = tokens[at++];
    depth += OPENERS.includes(label) ? 1 : CLOSERS.includes(label) ? -1 : 0;
  } while (depth > 0);
  return at;
}

/** The index of the last token of an arrow function's expression. */
function endOfExpression(tokens: Token[], arrow: number): number {
  const ends = ({ label, scopeDepth }: Token): boolean =>
    scopeDepth < tokens[arrow].scopeDepth || [',', ';', 'for', 'eof', ...CLOSERS].includes(label);
  let at = arrow + 1;
  while (!ends(tokens[at])) at = after(tokens, at);
  return at - 1;
}

/** The index of the `=>` or `{` before the body, if the `async` at `at` begins a function and no generator. */
function headEnd(tokens: Token[], at: number): number | undefined {
  const label = (index: number): string | undefined => tokens[index]?.label;
  if (['.', '?.'].includes(label(at - 1) ?? '') || label(at + 1) === 'eof') return undefined;
  const next = after(tokens, at + 1);
  if (label(next) === '=>') return ['(', 'name'].includes(label(at + 1) ?? '') ? next : undefined;
  if (!/^[\w#[]/.test(label(at + 1) ?? '')) return undefined;
  const hasPrefix = ['function', '#'].includes(label(at + 1) ?? '');
  const parameters = hasPrefix && label(next) === 'name' ? next + 1 : next;
  const body = label(parameters) === '(' ? after(tokens, parameters) : -1;
  return label(body) === '{' ? body : undefined;
}

function editsAt(tokens: Token[], at: number): Edit[] {
  const head = headEnd(tokens, at);
  if (head === undefined) return [];
  const insertion = (index: number, text: string): Edit => [tokens[index].end, tokens[index].end, text];
  const keyword: Edit = [tokens[at].start, tokens[at].end, ''];
  const open = tokens[head].label === '{' ? head : head + 1;
  if (tokens[open].label !== '{') {
    return [keyword, insertion(head, WATCH), insertion(endOfExpression(tokens, head), ')')];
  }
  const { start } = tokens[after(tokens, open) - 1];
  return [keyword, insertion(open, `return ${WATCH}{`), [start, start, '})']];
}

/** Lets the guest watch the promise of every async function in `code`. Every line stays where it was. */
export function withWatchedAsync(code: string): string {
  if (!/\basync\b/.test(code) || code.length > LONGEST_SCRIPT) return code;
  const tokens = tokensOf(code);
  const edits = tokens.flatMap(({ label, start, end }, at) =>
    label !== 'template' && code.slice(start, end) === 'async' ? editsAt(tokens, at) : [],
  );
  // Where two functions end at one place, the inner one must be closed first.
  const isCloser = ([, , text]: Edit): number => Number(text === '})') * 2 + Number(text === ')');
  edits.sort((a, b) => a[0] - b[0] || a[1] - b[1] || isCloser(a) - isCloser(b));
  let [result, done] = ['', 0];
  for (const [start, end, text] of edits) {
    result += code.slice(done, start) + text;
    done = end;
  }
  return result + code.slice(done);
}
