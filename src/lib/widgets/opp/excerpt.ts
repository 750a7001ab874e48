import type { Point } from '../../engines/opp/index.ts';
import type { TextFile } from '../../scenario/scenario.ts';
import type { Place } from '../../text/errors.ts';
import { shortened } from '../../text/phrases.ts';

export interface SourceLine {
  number: number;
  text: string;
  /** Whether it holds the pair in question, among the lines of a v1 list. */
  isMarked: boolean;
}

const MOST_LINES = 12;
const LONGEST_LINE = 200;

/** The file that a place is in. A script need not name the source, if the scenario has only one. */
export function fileOf(files: TextFile[], { file }: Place): TextFile | undefined {
  return file === undefined && files.length === 1 ? files[0] : files.find(({ name }) => name === file);
}

export function excerptOf(
  files: TextFile[],
  { place, endLine, origin, hz }: Pick<Point, 'place' | 'endLine' | 'origin' | 'hz'>,
): SourceLine[] {
  const first = place?.line;
  const text = place && fileOf(files, place)?.text;
  if (!first || !text) return [];
  let lines = text.split(/\r\n?|\n/, endLine ?? first + MOST_LINES).slice(first - 1);
  const end = endLine === null ? lines.findIndex((line) => line.includes(';')) : -1;
  lines = lines.slice(0, end < 0 ? MOST_LINES : end + 1);
  const indent = Math.min(...lines.map((line) => line.search(/\S/)).filter((at) => at >= 0));
  return lines.map((line, at) => ({
    number: first + at,
    text: shortened(line.slice(indent), LONGEST_LINE),
    isMarked: origin === 'v1' && /\b\d+/.exec(line)?.[0] === String((hz ?? NaN) / 1000),
  }));
}
