/** Something that a web page, a chat or a word processor did to the text, and that was undone. */
export interface Repair {
  kind: 'Markdown fence' | 'non-breaking space' | 'invisible character' | 'curly quote';
  /** The first line on which it was found. */
  line: number;
}

const SUBSTITUTES: readonly [Repair['kind'], RegExp, string][] = [
  ['non-breaking space', /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, ' '],
  ['invisible character', /[\u00ad\u200b\u200e\u200f\u2060]/g, ''],
  ['curly quote', /[“”„]/g, '"'],
  ['curly quote', /[‘’]/g, "'"],
];

const FENCE = /^\s*(```+|~~~+)[\w+-]*\s*$/;

/** Blanks the fences of Markdown code blocks and the prose around them. Line numbers stay as they were. */
export function withoutFences(text: string): { text: string; repairs: Repair[] } {
  if (!/```|~~~/.test(text)) return { text, repairs: [] };
  const lines = text.split('\n');
  const fences = lines.flatMap((line, at) => (FENCE.test(line) ? [at] : []));
  if (fences.length === 0) return { text, repairs: [] };
  // In a C comment it is an underline or a quoted example, and the code around it must stay.
  const before = lines.slice(0, fences[0]).join('\n');
  const comment = before.search(/(?<!\S)\/\*/) >= 0 && before.lastIndexOf('/*') > before.lastIndexOf('*/');
  if (comment) return { text, repairs: [] };
  // With an odd fence there is no telling code from prose, so everything else is kept.
  const paired = fences.length % 2 === 0;
  let inside = false;
  const kept = lines.map((line) => {
    if (!FENCE.test(line)) return inside || !paired ? line : '';
    inside = !inside;
    return '';
  });
  return { text: kept.join('\n'), repairs: [{ kind: 'Markdown fence', line: fences[0] + 1 }] };
}

/** Undoes what copying from a formatted page does to code. Line numbers stay as they were. */
export function tidyPasted(pasted: string): { text: string; repairs: Repair[] } {
  const tidied = withoutFences(pasted);
  for (const [kind, pattern, substitute] of SUBSTITUTES) {
    const at = tidied.text.search(pattern);
    if (at < 0) continue;
    if (!tidied.repairs.some((repair) => repair.kind === kind)) {
      tidied.repairs.push({ kind, line: tidied.text.slice(0, at).split('\n').length });
    }
    tidied.text = tidied.text.replace(pattern, substitute);
  }
  return tidied;
}
