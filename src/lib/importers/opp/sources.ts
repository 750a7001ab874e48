import { SourceFile } from '../../devicetree/dts/source.ts';
import { isDtb, readDtb } from '../../devicetree/read-dtb.ts';
import { readDts } from '../../devicetree/read-dts.ts';
import type { DeviceTree } from '../../devicetree/tree.ts';
import { writeDts } from '../../devicetree/write-dts.ts';
import type { TextFile } from '../../scenario/scenario.ts';
import { InputError } from '../../text/errors.ts';
import type { InputFile } from '../importer.ts';
import { someOf } from './notes.ts';

/** The files of one device tree, and the tree that they make. */
export interface Source {
  main: TextFile;
  includes: TextFile[];
  tree: DeviceTree;
}

const MAX_TREES = 32;
const TOO_MANY_TREES = `These files are past the limit of ${MAX_TREES} separate device trees.`;
const SOURCE_NAME = /\.(dts[io]?|overlay|h)$/i;
const DEVICE_TREE_WORDS =
  /\/dts-v1\/|operating-points|\bopp-(hz|microvolt|level|table)|^[ \t]*(\/|&\w+)[ \t]*\{/m;
const INCLUDE = /(?:#[ \t]*include|\/include\/)[ \t]*["<]([^"<>\n]+)[">]/g;

const isHeader = ({ name }: TextFile): boolean => name.endsWith('.h');
const isBoard = ({ text }: TextFile): boolean => text.includes('/dts-v1/') && !text.includes('/plugin/');

/** How surely a file is a device tree, from 0 to 1. */
export function likeness({ name, bytes, text }: InputFile): number {
  if (isDtb(bytes)) return 1;
  if (text !== undefined && DEVICE_TREE_WORDS.test(text)) return 0.95;
  if (/\.dt(bo?|s[io]?)$/i.test(name)) return 0.5;
  return text !== undefined && /= *[<"][^\n=]*;/.test(text) && text.includes('};') ? 0.3 : 0;
}

/** A name for a generated file that no other file has. */
function claim(taken: Set<string>, wanted: string): string {
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${copy}-${wanted}`;
  taken.add(name);
  return name;
}

export function textsByName(files: readonly TextFile[]): Record<string, string> {
  return Object.fromEntries(files.map(({ name, text }) => [name, text]));
}

export function readSource(main: TextFile, includes: TextFile[]): Source {
  const tree = readDts(main.text, { mode: 'tolerant', file: main.name, files: textsByName(includes) });
  return { main, includes, tree };
}

/** Which of the files each one includes. */
function includeGraph(files: TextFile[]): Map<TextFile, TextFile[]> {
  const byName = new Map(files.map((file) => [file.name, file]));
  const includedBy = (file: TextFile): TextFile[] =>
    [...new SourceFile(file.name, file.text).text.matchAll(INCLUDE)]
      .flatMap(([, path]) => byName.get(path.slice(path.lastIndexOf('/') + 1)) ?? [])
      .filter((included) => included !== file);
  return new Map(files.map((file) => [file, files.length > 1 ? includedBy(file) : []]));
}

function reachedFrom(starts: TextFile[], graph: Map<TextFile, TextFile[]>): Set<TextFile> {
  const reached = new Set(starts);
  for (const file of reached) for (const included of graph.get(file) ?? []) reached.add(included);
  return reached;
}

/** The files that no other includes. A cycle has no such file, so one of its own stands for it. */
function topFiles(graph: Map<TextFile, TextFile[]>): TextFile[] {
  const included = new Set([...graph.values()].flat());
  const tops = [...graph.keys()].filter((file) => !included.has(file));
  const reached = reachedFrom(tops, graph);
  const inCycle = [...graph.keys()].find((file) => !reached.has(file));
  return inCycle ? [...tops, inCycle] : tops;
}

/** Boards first, and then those that define labels before those that use them. */
function inReadingOrder(sources: Source[]): TextFile[] {
  const debts = ({ main, tree }: Source): number =>
    isBoard(main)
      ? -1
      : tree.notes.filter(({ subject }) => sources.some((other) => other.tree.labels.has(subject.slice(1))))
          .length;
  return sources.toSorted((a, b) => debts(a) - debts(b)).map(({ main }) => main);
}

/** Fragments that do not include each other are read as one tree where they fit together. */
function readTexts(files: TextFile[], names: Set<string>, notes: string[]): Source[] {
  const graph = includeGraph(files);
  const tops = topFiles(graph);
  const headers = tops.filter(isHeader);
  const mains = tops.filter((file) => !isHeader(file) || headers.length === tops.length);
  if (mains.length > MAX_TREES) throw new InputError(TOO_MANY_TREES);
  const separate = mains.map((main) => readSource(main, [...reachedFrom([main], graph)].slice(1)));
  if (tops.length === 1 || mains.filter(isBoard).length > 1) return separate;
  const order = [...new Set([...headers, ...inReadingOrder(separate)])];
  try {
    const text = `${order.map(({ name }) => `#include "${name}"`).join('\n')}\n`;
    const joined = readSource({ name: claim(names, 'together.dts'), text }, files);
    notes.push(
      `${someOf(order.map(({ name }) => name))} do not include each other, and were read in that order.`,
    );
    return [joined];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notes.push(`The files were read separately, because they clash: ${error.message}`);
    return separate;
  }
}

/** Sorts the user's files into trees. What had to be assumed is added to `notes`. */
export function readSources(files: readonly InputFile[], notes: string[]): Source[] {
  const names = new Set(files.map(({ name }) => name));
  const sources: Source[] = [];
  const texts: TextFile[] = [];
  for (const file of files) {
    const { name, bytes, text } = file;
    if (isDtb(bytes) || (text === undefined && likeness(file) > 0)) {
      const main = {
        name: claim(names, `${name.replace(/\.dtbo?$/i, '')}.dts`),
        text: writeDts(readDtb(bytes, name)),
      };
      notes.push(`${name} was decompiled. Line numbers are those of ${main.name} in the scenario.`);
      sources.push(readSource(main, []));
    } else if (text !== undefined && (likeness(file) > 0 || SOURCE_NAME.test(name))) {
      // The name is written in #include lines, which have no escapes.
      texts.push({ name: /["<>]/.test(name) ? claim(names, name.replace(/["<>]/g, '_')) : name, text });
    } else notes.push(`${name} is not a device tree, and was left out.`);
  }
  if (sources.length > MAX_TREES) throw new InputError(TOO_MANY_TREES);
  if (texts.length === 0) return sources;
  return [...sources, ...readTexts(texts, names, notes)];
}
