import { explainWith, loadImporters } from '../../lib/importers/explain.ts';
import type { Control } from '../../lib/importers/importer.ts';
import { checkInputSize, type RawFile } from '../../lib/importers/input.ts';
import { LIMITS } from '../../lib/text/limits.ts';
import { listed } from '../../lib/text/phrases.ts';
import { type Command, CommandLineError, type Flag, JSON_FLAG } from '../command.ts';
import { nameOf, readBytes } from '../read.ts';
import { printReport } from './report.ts';

const importers = await loadImporters();

/** Importers may share a control, such as the kernel's version. */
function flagsFor(controls: readonly Control[]): Flag[] {
  return [...new Set(controls.map(({ name }) => name))].map((name) => {
    const namesakes = controls.filter((control) => control.name === name);
    const { help, example } = namesakes[0];
    if (namesakes.some(({ choices }) => !choices)) {
      return { name, value: 'VALUE', help: example ? `${help} For example: ${example}` : help };
    }
    const choices = [...new Set(namesakes.flatMap(({ choices = [] }) => choices))];
    const offer = listed([`${choices[0]} (the default)`, ...choices.slice(1)], 'or');
    return { name, value: 'CHOICE', choices, help: `${help} It can be ${offer}.` };
  });
}

async function readFiles(paths: readonly string[]): Promise<RawFile[]> {
  const files: RawFile[] = [];
  let size = 0;
  for (const path of new Set(paths)) {
    const bytes = await readBytes(path, LIMITS.scenarioBytes);
    checkInputSize((size += bytes.length));
    files.push({ name: nameOf(path), bytes });
  }
  return files;
}

export const command: Command = {
  about: [
    'Says what the kernel makes of your files, and why. Name files that belong together in one command, and use - for standard input. It reads:',
    importers.map(({ accepts }) => accepts),
    'Exits with 0 when it could explain the input, even if the kernel refuses it.',
  ],
  flags: [...flagsFor(importers.flatMap(({ controls }) => controls)), JSON_FLAG],

  async perform({ operands, flags }, { out }) {
    if (operands.length === 0) throw new CommandLineError('explain needs a file, or - for standard input.');
    const settings = Object.fromEntries([...flags].filter(([name]) => name !== JSON_FLAG.name));
    const { report, json, topic } = explainWith(importers, await readFiles(operands), settings);
    const heeded = importers.find((importer) => importer.topic === topic)?.controls ?? [];
    const ignored = Object.keys(settings).filter((flag) => !heeded.some(({ name }) => name === flag));
    const notes = report.notes.concat(
      ignored.map((flag) => `--${flag} has no effect on this kind of input.`),
    );
    if (flags.has('json')) out.json({ ...json, headline: report.headline, notes });
    else printReport(out, { ...report, notes });
    return 0;
  },
};
