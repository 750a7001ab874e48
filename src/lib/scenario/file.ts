import { decodeText } from '../text/decode.ts';
import { InputError } from '../text/errors.ts';
import { LIMITS, mebibytes } from '../text/limits.ts';
import { tidyPasted, withoutFences } from '../text/pasted.ts';
import { checkVersion, FORMAT_VERSION, fromData, toData } from './format.ts';
import { decodeLink, looksLikeLink } from './link.ts';
import { checkSize, type Scenario } from './scenario.ts';

const FORMAT_NAME = 'kernel-playground/scenario';

/** JSON's escapes and wide encodings make a file larger than the scenario in it. */
export const SAVED_FILE_BYTES = 6 * LIMITS.scenarioBytes;

const CODE_LINE = /^(import |const |let |console\.|\/[/*]|\{)/m;

export function fileNameFor({ title }: Scenario): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['untitled'];
  return `${words.join('-').slice(0, 60)}.scenario.json`;
}

export function writeScenarioFile(scenario: Scenario): string {
  const json = JSON.stringify({ format: FORMAT_NAME, version: FORMAT_VERSION, ...toData(scenario) }, null, 2);
  // Written plainly, it would be read back as a stray byte-order mark.
  return `${json.replaceAll('\ufeff', '\\ufeff')}\n`;
}

/** Whether a dropped file is meant as a scenario, and not as something to explain. */
export function isScenarioFileName(name: string): boolean {
  return /\.(json|m?[jt]s)$/i.test(name);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const damage = tidyPasted(text).repairs.map(({ kind, line }) => ` Line ${line} has a ${kind}.`);
    throw new InputError(
      `This scenario file is not valid JSON: ${(error as Error).message}.${damage.join('')}`,
    );
  }
}

function readSaved(text: string): Scenario {
  // Only indentation is mended: inside strings, a non-breaking space may be meant.
  const data = Object(parseJson(text.replace(/(?<=^|\n)[ \t\u00a0]+/g, '')));
  if (data.format !== FORMAT_NAME) {
    throw new InputError(`This JSON is not a scenario file: its "format" should be "${FORMAT_NAME}".`);
  }
  checkVersion(data.version, 'scenario file');
  return fromData(data, 'scenario file');
}

/** Prose may come before a fence. If code comes before it, it is part of a comment or a string. */
function isFenced(text: string): boolean {
  const fence = text.search(/^[ \t]{0,8}(```|~~~)/m);
  return fence >= 0 && !CODE_LINE.test(text.slice(0, fence));
}

/** A script may cite a link in a comment, so a file holds a link only if nothing says that it is code. */
function holdsLink(text: string, name: string): boolean {
  if (/^[\s<("']{0,80}(https?:\/\/|#?v\d{1,6}\.[\w-]{16}[\w\s-]*$)/.test(text)) return true;
  return looksLikeLink(text) && !isScenarioFileName(name) && !CODE_LINE.test(text);
}

/** Reads a saved scenario, a bare script or a text with a link in it, and says which it was. */
export function readScenarioSource(
  bytes: Uint8Array,
  name: string,
): { scenario: Scenario; kind: 'saved' | 'script' | 'link' } {
  if (bytes.length > SAVED_FILE_BYTES) {
    throw new InputError(`it is over the limit of ${mebibytes(LIMITS.scenarioBytes)}.`, { file: name });
  }
  const decoded = decodeText(bytes, name).text;
  if (decoded.trim() === '') throw new InputError('it is empty.', { file: name });
  const text = isFenced(decoded) ? withoutFences(decoded).text : decoded;
  if (/\.json$/i.test(name) || /^\s*\{\s*["“]format/.test(text))
    return { scenario: readSaved(text), kind: 'saved' };
  if (holdsLink(text, name)) return { scenario: decodeLink(text), kind: 'link' };
  const scenario = { title: name.replace(/^.*[/\\]|\.\w+$/g, ''), script: text, files: [] };
  checkSize(scenario);
  return { scenario, kind: 'script' };
}

export function readScenarioFile(bytes: Uint8Array, name: string): Scenario {
  return readScenarioSource(bytes, name).scenario;
}
