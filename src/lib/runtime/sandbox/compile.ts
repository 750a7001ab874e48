import { transform } from 'sucrase';
import { LIMIT_MESSAGES } from '../limit.ts';
import { statementStart } from '../script-edits.ts';
import type { Problem } from '../timeline.ts';

const PASTE_DAMAGE: readonly [RegExp, string][] = [
  [
    /[“”‘’]/,
    'This line has a curly quote, as pasting from a formatted page leaves. Scripts need straight ones.',
  ],
  [/^\s*```/, 'This line is a Markdown fence. Remove it, and the one that closes it.'],
  [/[\u200b\u00ad\u2060]/, 'This line has an invisible character, as pasting from a formatted page leaves.'],
];

function syntaxProblem(message: string, line: number | undefined, column?: number): Problem {
  return { kind: 'syntax', message, line, column, scriptLine: line };
}

/** Strips the types from a script. Every line stays where it was. */
export function compile(source: string): string | Problem {
  const lines = source.split('\n');
  // A pair of fences is valid JavaScript, a chain of tagged templates, and would fail in a baffling way.
  if (/^\s*```\w*\s*\n/.test(source)) {
    return syntaxProblem(PASTE_DAMAGE[1][1], lines.findIndex((line) => line.includes('```')) + 1);
  }
  // The compiler would drop a namespace without a word.
  const namespace = lines.findIndex((line) => /^(export )?namespace \w+ \{/.test(line));
  if (namespace >= 0) return syntaxProblem('Namespaces are not supported. Use an object.', namespace + 1);
  try {
    return transform(source.replace(/^#!/, '//'), { transforms: ['typescript'], disableESTransforms: true })
      .code;
  } catch (thrown) {
    if (thrown instanceof RangeError) return { kind: 'limit', message: LIMIT_MESSAGES.stack };
    const { message, loc } = thrown as Error & { loc?: { line: number; column: number } };
    const damage = PASTE_DAMAGE.find(([pattern]) => loc && pattern.test(lines[loc.line - 1] ?? ''));
    return syntaxProblem(damage?.[1] ?? message.replace(/ \(\d+:\d+\)$/, ''), loc?.line, loc?.column);
  }
}

/** After a syntax error, the statements before it still run, so that their steps can be browsed. */
export function compileAsFarAsPossible(source: string): { code: string; syntaxProblem?: Problem } {
  const whole = compile(source);
  if (typeof whole === 'string') return { code: whole };
  const soundLines = source.split('\n').slice(0, statementStart(source, whole.line ?? 1) - 1);
  const start = compile(soundLines.join('\n'));
  return { code: typeof start === 'string' ? start : '', syntaxProblem: whole };
}
