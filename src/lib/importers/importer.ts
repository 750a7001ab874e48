import type { Tone } from '../engines/engine.ts';
import type { Topic } from '../engines/topics.ts';
import type { Scenario } from '../scenario/scenario.ts';
import type { DecodedText } from '../text/decode.ts';
import type { Place } from '../text/errors.ts';
import type { Repair } from '../text/pasted.ts';

/** A dropped file or pasted text, already decoded and rid of what pasting does to it. */
export interface InputFile {
  /** Without its folder, and safe to use as the name of a scenario's file. */
  name: string;
  bytes: Uint8Array;
  /** With `\n` line ends and the original's line numbers. Absent for a binary file. */
  text?: string;
  /** How it was saved. Absent for a binary file. */
  form?: Omit<DecodedText, 'text'>;
  repairs: Repair[];
}

/** Something that the input cannot tell: a control in the page, and the flag `--name` in the terminal. */
export interface Control {
  name: string;
  label: string;
  help: string;
  /** With choices the control is a menu, and the first is the default. Otherwise it is a text field. */
  choices?: readonly string[];
  /** An example value, for a text field and for `--help`. */
  example?: string;
}

/** The controls' values by name. One that the user has left alone is absent. */
export type Settings = Partial<Record<string, string>>;

/** A change that would help, and the text to copy for it. */
export interface Fix {
  text: string;
  code?: string;
}

/** The verdict on one thing in the input: an OPP, a mount option, an ioctl. */
export interface Finding {
  subject: string;
  /** A word or two, such as `unavailable`. */
  verdict: string;
  tone: Tone;
  reason?: string;
  place?: Place;
  /** The id of the rule behind it, in the importer's topic. */
  rule?: string;
  fix?: Fix;
}

/** Findings that belong together: a table, a line of an fstab, a command. */
export interface Section {
  title: string;
  verdict?: string;
  tone: Tone;
  summary?: string;
  place?: Place;
  findings: Finding[];
  /** Text as a machine would show it, such as the kernel log or a line of /proc/mounts. */
  outputs?: { label: string; text: string }[];
  fix?: Fix;
}

/** What people read. The page and the terminal both draw it, and both treat every string as plain text. */
export interface Report {
  /** The answer in one sentence. */
  headline: string;
  tone: Tone;
  /** What was assumed, unresolved or odd about the input. */
  notes: string[];
  sections: Section[];
}

export interface Explanation {
  report: Report;
  /** What `explain --json` prints. */
  json: { kind: string };
  /** The same case as a script to edit and share. */
  scenario: Scenario;
  /** The controls that matter for this input. They may differ from the importer's in help and example. */
  controls: Control[];
}

/** Turns one kind of input into an explanation. It throws an `InputError` for what it cannot read. */
export interface Importer {
  topic: Topic;
  /** What it takes, to finish the sentence "You can paste …". */
  accepts: string;
  controls: readonly Control[];
  /** From 0 (not mine) to 1 (surely mine). It must be quick and never throw. */
  confidence(files: readonly InputFile[]): number;
  explain(files: readonly InputFile[], settings: Settings): Explanation;
  /** A smaller scenario with the same result, for a link that would be too long. */
  trim?(scenario: Scenario): Scenario | undefined;
}

export const KERNEL_CONTROL: Control = {
  name: 'kernel',
  label: 'Kernel',
  help: 'The version of Linux that gives the verdict.',
  choices: ['6.12', '4.4'],
};
