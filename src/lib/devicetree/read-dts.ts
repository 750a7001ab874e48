import { InputError } from '../text/errors.ts';
import { LIMITS, mebibytes } from '../text/limits.ts';
import { TreeBuilder } from './dts/builder.ts';
import { link } from './dts/link.ts';
import { Parser } from './dts/parser.ts';
import { type NoteTaker, Preprocessor } from './dts/preprocess.ts';
import { Scanner } from './dts/scanner.ts';
import { SourceFile } from './dts/source.ts';
import { type DeviceTree, emptyTree } from './tree.ts';

export interface DtsOptions {
  /** `strict` accepts what dtc does. `tolerant` adds the C preprocessor, and reads fragments of a tree. */
  mode: 'strict' | 'tolerant';
  /** The name of the source, for places and messages. */
  file?: string;
  /** The text of the files that it may include, by name. */
  files?: Readonly<Record<string, string>>;
}

/** Notes each subject once, where it first comes up. */
function noteTaker({ notes }: DeviceTree): NoteTaker {
  const seen = new Set<string>();
  return (kind, subject, place) => {
    if (seen.size < seen.add(kind + subject).size) notes.push({ kind, subject, place });
  };
}

/** Reads device-tree source. Throws an `InputError` that names the place and the cause. */
export function readDts(source: string, { mode, file, files = {} }: DtsOptions): DeviceTree {
  if (source.length > LIMITS.scenarioBytes) {
    throw new InputError(`the source is over the limit of ${mebibytes(LIMITS.scenarioBytes)}.`, { file });
  }
  const tree = emptyTree({ file, line: 1, column: 1 });
  const note = mode === 'tolerant' ? noteTaker(tree) : undefined;
  const texts = new Map(Object.entries(files));
  if (file !== undefined) texts.set(file, source);

  const preprocessor = new Preprocessor(texts, note);
  preprocessor.read(new SourceFile(file, source));
  const { output } = preprocessor;
  const scanner = new Scanner(output.text, (offset) => output.place(offset));
  scanner.onMacro = note && ((name, place) => note('macro', name, place));
  const builder = new TreeBuilder(tree, note);
  new Parser(scanner, builder, note).parse();
  link(builder);
  return tree;
}
