import type { LineSummary } from '../../runtime/timeline.ts';
import { SCRIPT_NAME } from '../../scenario/scenario.ts';

/** What both editors are given: one file, and what the run has to say about its lines. */
export interface EditorProps {
  name: string;
  text: string;
  /** The names of the scenario's text files, which the script can import. */
  fileNames: string[];
  currentLine?: number;
  results: LineSummary[];
  mark?: { line: number; column?: number; message: string };
  /** A line to go to. A new object is a new request. */
  goTo?: { line: number };
  readonly?: boolean;
  onchange: (text: string) => void;
  /** The reader has moved the cursor to a line, other than by typing. */
  oncursor: (line: number) => void;
}

export type Language = 'typescript' | 'dts' | 'plaintext';

/** Pasted text has no telling name, but only a device tree closes a block with `};`. */
export function languageOf(name: string, text: string): Language {
  if (name === SCRIPT_NAME) return 'typescript';
  return /\.(dts[io]?|h)$/.test(name) || text.includes('};') ? 'dts' : 'plaintext';
}
