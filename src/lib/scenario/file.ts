import { decodeText } from '../text/decode.ts';
import { InputError } from '../text/errors.ts';
import { tidyPasted, withoutFences } from '../text/pasted.ts';
import { checkVersion, FORMAT_VERSION, fromData, toData } from './format.ts';
import { checkSize, type Scenario } from './scenario.ts';

const FORMAT_NAME = 'kernel-playground/scenario';

export function fileNameFor({ title }: Scenario): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['untitled'];
  return `${words.join('-').slice(0, 60)}.scenario.json`;
}

export function writeScenarioFile(scenario: Scenario): string {
  return `${JSON.stringify({ format: FORMAT_NAME, version: FORMAT_VERSION, ...toData(scenario) }, null, 2)}\n`;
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
  const data = Object(parseJson(text.replace(/^[ \t\u00a0]+/gm, '')));
  if (data.format !== FORMAT_NAME) {
    throw new InputError(`This JSON is not a scenario file: its "format" should be "${FORMAT_NAME}".`);
  }
  checkVersion(data.version, 'scenario file');
  return fromData(data, 'scenario file');
}

/** Reads a saved scenario, or a bare script. */
export function readScenarioFile(bytes: Uint8Array, name: string): Scenario {
  const decoded = decodeText(bytes, name).text;
  if (decoded.trim() === '') throw new InputError('it is empty.', { file: name });
  const text = /^\s*(```|~~~)/.test(decoded) ? withoutFences(decoded).text : decoded;
  if (/\.json$/i.test(name) || /^\s*\{\s*["“]format/.test(text)) return readSaved(text);
  const scenario = { title: name.replace(/^.*[/\\]|\.\w+$/g, ''), script: text, files: [] };
  checkSize(scenario);
  return scenario;
}
