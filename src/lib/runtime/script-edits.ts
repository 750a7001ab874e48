// How clicks become lines of a script.
import type { Topic } from '../engines/topics.ts';
import { importsOf, literal } from '../text/literal.ts';

export function callLine(engineName: string, method: string, args: unknown[]): string {
  return `${engineName}.${method}(${args.map(literal).join(', ')});`;
}

/** Adds the names that spelled arguments need to the script's import of `topic`. No line moves. */
export function withImports(script: string, topic: Topic, args: unknown[]): string {
  const pattern = new RegExp(`(import \\{)([^}]{0,4000})(\\} from ['"]kernel-playground/${topic}['"])`);
  const imported: string[] = pattern.exec(script)?.[2].match(/[\w$]+/g) ?? [];
  const missing = [...new Set(importsOf(args))].filter((name) => !imported.includes(name));
  if (missing.length === 0) return script;
  if (imported.length === 0)
    return `import { ${missing.join(', ')} } from 'kernel-playground/${topic}'; ${script}`;
  return script.replace(pattern, (_, open: string, names: string, close: string) => {
    return open + names.replace(/(,?)(\s*)$/, `, ${missing.join(', ')}$1$2`) + close;
  });
}

const BRACKETS_AND_OPAQUE_TEXT =
  /\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\[^]|[^`\\])*`|[([{\n}\])]/g;

/** The first line of the outermost statement that `line` belongs to. */
export function statementStart(script: string, line: number): number {
  let [start, current, depth] = [1, 1, 0];
  for (const { 0: token, index } of script.matchAll(BRACKETS_AND_OPAQUE_TEXT)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    else current += token.split('\n').length - 1;
    if (current > line) break;
    if (
      token === '\n' &&
      depth === 0 &&
      /^(?!else|catch|finally)[\w$]/.test(script.slice(index + 1, index + 8))
    ) {
      start = current;
    }
  }
  return start;
}

/** Turns everything from `line` on into comments, so that a branch loses none of the user's code. */
export function commentedFrom(script: string, line: number): string {
  const lines = script.trimEnd().split('\n');
  return lines.map((text, at) => (at + 1 >= line && text.trim() ? `// ${text}` : text)).join('\n');
}
