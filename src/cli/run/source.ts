import { existsSync } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { readScenarioSource, SAVED_FILE_BYTES } from '../../lib/scenario/file.ts';
import { isFileName } from '../../lib/scenario/format.ts';
import { decodeLink, looksLikeLink } from '../../lib/scenario/link.ts';
import { checkSize, type Scenario, SCRIPT_NAME } from '../../lib/scenario/scenario.ts';
import { decodeText } from '../../lib/text/decode.ts';
import { InputError, type Place } from '../../lib/text/errors.ts';
import { LIMITS } from '../../lib/text/limits.ts';
import { quoted } from '../../lib/text/literal.ts';
import { capitalised, shortened } from '../../lib/text/phrases.ts';
import { CommandLineError } from '../command.ts';
import { causeOf, nameOf, readBytes, STANDARD_INPUT } from '../read.ts';

export interface Source {
  scenario: Scenario;
  /** What to call the script in messages. */
  scriptName: string;
}

/** Comments and strings match too, so that an import inside one is passed over. */
const IMPORT_OR_OPAQUE_TEXT =
  /\b(?:from|import(?: ?\()?)\s{0,80}(['"])\.\/([^'"\n]{1,300})\1|\/\/.*|\/\*[^]*?(?:\*\/|$)|'[^'\n]*'?|"[^"\n]*"?|`[^`]*`?/g;

const OUTSIDE = 'a script can import only text files in its own folder, each by its plain name.';

async function locate(folder: string, name: string, place: () => Place): Promise<string> {
  const refuse = (cause: string): never => {
    throw new InputError(`Cannot import ${quoted(shortened(`./${name}`))}. ${capitalised(cause)}`, place());
  };
  if (!isFileName(name)) refuse(OUTSIDE);
  const path = await realpath(join(folder, name)).catch((error) => refuse(causeOf(error)));
  const way = relative(folder, path);
  if (way.split(sep)[0] === '..' || isAbsolute(way))
    refuse(`it is a symbolic link that leads away, and ${OUTSIDE}`);
  return (await stat(path)).isFile() ? path : refuse('it is not a regular file.');
}

/** Adds the text files that a script imports from its own folder. */
async function withImportedFiles(scenario: Scenario, scriptPath: string): Promise<Scenario> {
  const folder = await realpath(dirname(scriptPath));
  const texts = new Map<string, string>();
  const soFar = (): Scenario => ({
    ...scenario,
    files: Array.from(texts, ([name, text]) => ({ name, text })),
  });
  for (const { 2: name, index } of scenario.script.matchAll(IMPORT_OR_OPAQUE_TEXT)) {
    if (name === undefined || texts.has(name)) continue;
    const place = (): Place => ({
      file: scriptPath,
      line: scenario.script.slice(0, index).split('\n').length,
    });
    const bytes = await readBytes(await locate(folder, name, place), LIMITS.scenarioBytes);
    texts.set(name, decodeText(bytes, name).text);
    checkSize(soFar());
  }
  return soFar();
}

/** The scenario that the operands of `run` name. */
export async function readSource(operands: string[]): Promise<Source> {
  const [path] = operands;
  if (path === undefined) throw new CommandLineError('run needs a file or a link.');
  // The shell splits a wrapped link into several operands.
  if (!existsSync(path) && looksLikeLink(operands.join(''))) {
    return { scenario: decodeLink(operands.join(' ')), scriptName: SCRIPT_NAME };
  }
  if (operands.length > 1) throw new CommandLineError('run takes one file or link at a time.');
  const bytes = await readBytes(path, LIMITS.scenarioBytes, SAVED_FILE_BYTES);
  const { scenario, kind } = readScenarioSource(bytes, nameOf(path));
  // Only a bare script on the user's own disk may look there. A link or a saved file brings all that it gets.
  if (kind !== 'script' || path === STANDARD_INPUT) return { scenario, scriptName: SCRIPT_NAME };
  return { scenario: await withImportedFiles(scenario, path), scriptName: path };
}
