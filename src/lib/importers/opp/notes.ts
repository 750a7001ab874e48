import type { DeviceTree, Note } from '../../devicetree/tree.ts';
import { describePlace } from '../../text/errors.ts';
import { grouped, listed, shortened } from '../../text/phrases.ts';
import { closest } from '../../text/spelling.ts';

const MOST_NAMED = 4;
const MOST_SYNTAX_NOTES = 10;

/** `a, b, c, d and 7 more`. */
export function someOf(names: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  const shown = names
    .slice(0, names.length > MOST_NAMED + 1 ? MOST_NAMED : undefined)
    .map((name) => shortened(name));
  const more = names.length - shown.length;
  return listed(more > 0 ? [...shown, `${grouped(more)} more`] : shown, conjunction);
}

const SENTENCES: Record<Exclude<Note['kind'], 'syntax'>, (subjects: string) => string> = {
  include: (files) =>
    `Included, but not given: ${files}. Drop included files together with this one to have them read.`,
  reference: (labels) =>
    `Defined in no file here: ${labels}. Only what these files add to such a node is known.`,
  macro: (macros) => `Unknown macros, whose values were not guessed: ${macros}.`,
  condition: (names) => `Taken as undefined in an #if or #ifdef: ${names}.`,
};

/** With no file missing, a label that is nearly another is probably a slip. */
function slips({ labels, notes }: DeviceTree): string[] {
  if (notes.some(({ kind }) => kind === 'include')) return [];
  const references = notes.filter(({ kind }) => kind === 'reference').slice(0, MOST_NAMED);
  return references.flatMap(({ subject, place }) => {
    const meant = subject.length < 60 && closest(subject.slice(1), labels.keys());
    return meant ? [`${describePlace(place)}: is ${subject} a slip for &${meant}?`] : [];
  });
}

/** What the reader assumed or left unresolved, as a few sentences. */
export function readerNotes(tree: DeviceTree): string[] {
  const ofKind = (wanted: string): Note[] => tree.notes.filter(({ kind }) => kind === wanted);
  return [
    ...Object.entries(SENTENCES).flatMap(([kind, sentence]) => {
      const subjects = ofKind(kind).map(({ subject }) => subject);
      return subjects.length > 0 ? [sentence(someOf(subjects))] : [];
    }),
    ...slips(tree),
    ...ofKind('syntax')
      .slice(0, MOST_SYNTAX_NOTES)
      .map(({ subject, place }) => `${subject} (${describePlace(place)}).`),
  ];
}
