import { SCRIPT_NAME } from '../scenario/scenario.ts';
import { decodeText } from '../text/decode.ts';
import { InputError } from '../text/errors.ts';
import { LIMITS, mebibytes } from '../text/limits.ts';
import { tidyPasted } from '../text/pasted.ts';
import type { InputFile } from './importer.ts';

/** A file as it was dropped or named. */
export interface RawFile {
  name: string;
  bytes: Uint8Array;
}

export const PASTED_NAME = 'pasted.txt';

/** It leaves room for a copy's number within the 255 characters that a scenario's file may have. */
const LONGEST_NAME = 240;

export function pastedFile(text: string, name: string = PASTED_NAME): RawFile {
  return { name, bytes: new TextEncoder().encode(text) };
}

function safeName(path: string, taken: Set<string>): string {
  const base =
    path
      .slice(-LONGEST_NAME)
      .replace(/^.*[/\\]/s, '')
      .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, '_') || 'input';
  let name = base;
  for (let copy = 2; taken.has(name); copy++) name = `${copy}-${base}`;
  taken.add(name);
  return name;
}

function readInput(name: string, bytes: Uint8Array): InputFile {
  try {
    const { text, ...form } = decodeText(bytes, name);
    return { name, bytes, form, ...tidyPasted(text) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { name, bytes, repairs: [] };
  }
}

export function checkInputSize(bytes: number): void {
  if (bytes > LIMITS.scenarioBytes) {
    throw new InputError(`The input is over the limit of ${mebibytes(LIMITS.scenarioBytes)}.`);
  }
}

/** Decodes files once, so that every importer sees the same clean text. */
export function readInputs(files: readonly RawFile[]): InputFile[] {
  checkInputSize(files.reduce((sum, { bytes }) => sum + bytes.length, 0));
  const taken = new Set([SCRIPT_NAME, '.', '..']);
  return files.map(({ name, bytes }) => readInput(safeName(name, taken), bytes));
}
