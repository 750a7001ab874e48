import { InputError } from '../text/errors.ts';
import { quoted } from '../text/literal.ts';
import { listed, shortened } from '../text/phrases.ts';
import type { Topic } from '../engines/topics.ts';
import type { Explanation, Importer, InputFile, Settings } from './importer.ts';
import { type RawFile, readInputs } from './input.ts';
import { IMPORTER_LOADERS } from './registry.ts';

export async function loadImporters(): Promise<Importer[]> {
  return Promise.all(IMPORTER_LOADERS.map(async (load) => (await load()).importer));
}

function chooseImporter(importers: Importer[], files: InputFile[], preferred: Topic | undefined): Importer {
  const file = files.length === 1 ? files[0].name : undefined;
  const offer = `You can give it ${listed(
    importers.map(({ accepts }) => accepts),
    'or',
  )}.`;
  if (files.every(({ text }) => text?.trim() === '')) throw new InputError(`it is empty. ${offer}`, { file });

  const [best] = importers
    .map((importer) => ({ importer, confidence: importer.confidence(files) }))
    .filter(({ confidence }) => confidence > 0)
    .map((match) => ({
      ...match,
      confidence: match.confidence + (match.importer.topic === preferred ? 0.1 : 0),
    }))
    .sort((a, b) => b.confidence - a.confidence);
  if (best) return best.importer;
  const kind = files.some(({ text }) => text === undefined) ? 'binary file' : 'text';
  throw new InputError(`this ${kind} is of no kind that Kernel Playground reads. ${offer}`, { file });
}

function checkSettings({ controls }: Importer, settings: Settings): void {
  for (const { name, choices } of controls) {
    const value = settings[name];
    if (value === undefined || !choices || choices.includes(value)) continue;
    throw new InputError(`--${name} must be ${listed(choices, 'or')}, not ${quoted(shortened(value))}.`);
  }
}

/** Tells what kind of input this is and explains it. `preferred` settles a close call. */
export async function explain(
  raw: readonly RawFile[],
  settings: Settings = {},
  preferred?: Topic,
): Promise<Explanation & { topic: Topic }> {
  return explainWith(await loadImporters(), raw, settings, preferred);
}

export function explainWith(
  importers: Importer[],
  raw: readonly RawFile[],
  settings: Settings,
  preferred?: Topic,
): Explanation & { topic: Topic } {
  const files = readInputs(raw);
  const importer = chooseImporter(importers, files, preferred);
  checkSettings(importer, settings);
  const explanation = importer.explain(files, settings);
  const repairs = files.flatMap(({ name, repairs }) =>
    repairs.map(
      ({ kind, line }) =>
        `${name}:${line}: a ${kind} was read as its plain form, here and wherever else it occurs. Real tools would not do that.`,
    ),
  );
  explanation.report.notes.push(...repairs);
  return { ...explanation, topic: importer.topic };
}
