import { allNodes, cells, pathOf } from '../../devicetree/tree.ts';
import type { KernelVersion } from '../../engines/opp/index.ts';
import type { Scenario, TextFile } from '../../scenario/scenario.ts';
import { InputError } from '../../text/errors.ts';
import { comment, inHex, literal, quoted, spelled } from '../../text/literal.ts';
import { essentials } from './essentials.ts';
import { someOf } from './notes.ts';
import type { Probe } from './plan.ts';
import { tally } from './report.ts';
import type { Source } from './sources.ts';
import { attention, mostUrgentFirst, type TableVerdict } from './verdict.ts';

export interface JudgedSource {
  source: Source;
  tables: TableVerdict[];
}

const importLine = (variable: string, { name }: TextFile): string =>
  `import ${variable} from ${quoted(`./${name}`)};`;

function probeLine(engine: string, { device, config }: Probe): string {
  const written = {
    ...config,
    ...(config.supportedHw && { supportedHw: config.supportedHw.map((level) => inHex(level)) }),
  };
  return `${engine}.probe(${quoted(device.name)}${Object.keys(config).length > 0 ? `, ${literal(written)}` : ''});`;
}

function tableLines(engine: string, { node, opps, run }: TableVerdict): string[] {
  if (!run) return [];
  const { plan, load } = run;
  const wanted = [plan.lacksVersion && 'supportedHw', plan.lacksName && 'propName'].filter(
    (name) => name !== false,
  );
  const others = plan.probes.filter(({ device }) => device !== load.device);
  const sharers = load.errno ? [] : plan.sharers.map((device) => ({ device, config: {} }));
  return [
    '',
    comment(`${node}: ${tally(opps)}.`),
    ...(wanted.length > 0
      ? [comment(`This runs a driver that gives no ${wanted.join(' or ')}. Add your chip's.`)]
      : []),
    ...[...others, load, ...sharers].map((probe) => probeLine(engine, probe)),
  ];
}

function isRequired({ tree }: Source, table: TableVerdict): boolean {
  const required = allNodes(tree.root).flatMap((node) => cells(node, 'required-opps') ?? []);
  const tables = new Set(required.map((phandle) => tree.phandles.get(phandle)?.parent));
  return [...tables].some((node) => node && pathOf(node) === table.node);
}

/** The widget shows the device of the last call, so the table that most needs attention ends the script. */
function loadLines(engine: string, { source, tables }: JudgedSource): string[] {
  const [focus] = mostUrgentFirst(tables.filter(({ run }) => run));
  if (!focus?.run) return [];
  const mustStay = focus !== tables.at(-1) && isRequired(source, focus);
  const order = mustStay ? tables : [...tables.filter((table) => table !== focus), focus];
  const lines = order.flatMap((table) => tableLines(engine, table));
  return mustStay ? [...lines, '', `${engine}.getOppCount(${quoted(focus.run.load.device.name)});`] : lines;
}

export function scenarioOf(judged: JudgedSource[], kernel: KernelVersion): Scenario {
  const urgency = ({ tables }: JudgedSource): number =>
    Math.max(0, ...mostUrgentFirst(tables).slice(0, 1).map(attention));
  const trees = judged.toSorted((a, b) => urgency(a) - urgency(b));
  const numbered = (name: string, at: number): string => (trees.length > 1 ? `${name}${at + 1}` : name);
  const variables = new Map(trees.map(({ source }, at) => [source.main, numbered('board', at)]));
  for (const file of trees.flatMap(({ source }) => source.includes)) {
    if (!variables.has(file)) variables.set(file, `include${variables.size - trees.length + 1}`);
  }
  const title = `The OPPs of ${someOf(trees.map(({ source }) => source.main.name))}`;
  const blocks = trees.flatMap((tree, at) => {
    const { main, includes } = tree.source;
    const engine = numbered('opp', at);
    const options = [
      `kernel: ${quoted(kernel)}`,
      `dts: ${variables.get(main)}`,
      `file: ${quoted(main.name)}`,
    ];
    const files = includes.map(
      (file) => `  ${literal({ [file.name]: spelled(file.text, variables.get(file) ?? '') }).slice(2, -2)},`,
    );
    if (files.length > 0) options.push(trees.length > 1 ? `files: ${numbered('files', at)}` : 'files');
    return [
      '',
      ...(files.length > 0 ? [`const ${numbered('files', at)} = {`, ...files, '};'] : []),
      `const ${engine} = new Opp({ ${options.join(', ')} });`,
      ...loadLines(engine, tree),
    ];
  });
  const imports = [...variables].map(([file, variable]) => importLine(variable, file));
  const script = [comment(title), "import { Opp } from 'kernel-playground/opp';", ...imports, ...blocks, ''];
  return { title, script: script.join('\n'), files: [...variables.keys()] };
}

const FILES_BLOCK = /^const files\d* = \{\n(?: {2}.*: \w+,\n)+\};\n/gm;
const FILES_OPTION = /, files(?:: files\d+)?(?= \}\);$)/gm;

/** Folds each tree into one file of the nodes that matter. Undefined if the script may need more than those. */
export function trim(scenario: Scenario): Scenario | undefined {
  const mains = scenario.files.filter(({ name }) => scenario.script.includes(`file: ${quoted(name)}`));
  const includes = scenario.files.filter((file) => !mains.includes(file));
  const dropped = new Set(includes.map(({ name }) => quoted(`./${name}`)));
  const script = scenario.script
    .replace(FILES_BLOCK, '')
    .replace(FILES_OPTION, '')
    .replace(/^import include\d+ from (.*);\n/gm, (line, path) => (dropped.delete(path) ? '' : line));
  const code = script.replace(/^(\/\/|import ).*|'[^'\n]*'/gm, '');
  if (mains.length === 0 || dropped.size > 0 || /\b(include\d+|files\d*|node)\b/.test(code)) return undefined;
  const size = (files: TextFile[]): number => files.reduce((sum, { text }) => sum + text.length, 0);
  try {
    const files = mains.map((main) => ({ name: main.name, text: essentials(main, includes) }));
    return size(files) < size(scenario.files) ? { ...scenario, script, files } : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
