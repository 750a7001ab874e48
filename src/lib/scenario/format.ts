import { InputError } from '../text/errors.ts';
import { shortened } from '../text/phrases.ts';
import { checkSize, type Scenario, SCRIPT_NAME, type TextFile } from './scenario.ts';

/** The version of links, scenario files and drafts. An older one would be upgraded here, step by step. */
export const FORMAT_VERSION = 1;

const LONGEST_TITLE = 1000;

export function checkVersion(version: unknown, what: string): void {
  if (version === FORMAT_VERSION) return;
  throw new InputError(
    typeof version === 'number' && version > FORMAT_VERSION
      ? `This ${what} is in format version ${version}, from a newer Kernel Playground. This one reads version ${FORMAT_VERSION}.`
      : `This ${what} is damaged: it has no known format version.`,
  );
}

/** A relative path with `/` between its parts, and none of them `.` or `..`. */
export function isFileName(name: string): boolean {
  const isPlain = (part: string): boolean => !/^\.{0,2}$/.test(part) && !/[\\\p{C}]/u.test(part);
  return name !== SCRIPT_NAME && name.length <= 255 && name.split('/').every(isPlain);
}

/** The fields of a scenario, in the order in which they are stored. */
export function toData({ title, script, files, step }: Scenario): Scenario {
  return { title, script, files: files.map(({ name, text }) => ({ name, text })), step };
}

/** Checks data that came from outside. `what` names it in errors. */
export function fromData(data: unknown, what: string): Scenario {
  const damaged = (flaw: string): never => {
    throw new InputError(`This ${what} is damaged: ${flaw}.`);
  };
  const { title = '', script, files = [], step } = Object(data);
  if (typeof script !== 'string') damaged('it has no script');
  if (typeof title !== 'string') damaged('its title is not text');
  if (step !== undefined && !(Number.isInteger(step) && step >= 0)) damaged('its step is not a whole number');
  if (!Array.isArray(files)) damaged('its files are not a list');
  const names = new Set<string>();
  for (const file of files as Partial<TextFile>[]) {
    if (typeof file?.name !== 'string' || typeof file.text !== 'string')
      return damaged('a file lacks its name or text');
    if (!isFileName(file.name) || names.has(file.name))
      damaged(`"${shortened(file.name)}" cannot be a file's name`);
    names.add(file.name);
  }
  const scenario = toData({ title: shortened(title, LONGEST_TITLE), script, files, step });
  checkSize(scenario);
  return scenario;
}
