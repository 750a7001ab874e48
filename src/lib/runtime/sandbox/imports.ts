import { TOPICS } from '../../engines/topics.ts';
import type { TextFile } from '../../scenario/scenario.ts';
import { literal, quoted } from '../../text/literal.ts';
import { listed, shortened } from '../../text/phrases.ts';
import { closest } from '../../text/spelling.ts';
import { type Exports, isEngineClass, methodsOf, type Modules } from '../modules.ts';

/** The global through which generated modules reach the guest. */
export const GUEST = '__playground';

const PACKAGE = 'kernel-playground/';

function exportSource(topic: string, name: string, value: unknown): string {
  const names = `${quoted(topic)}, ${quoted(name)}`;
  if (isEngineClass(value)) return `${GUEST}.engineClass(${names}, ${literal(methodsOf(value.prototype))})`;
  if (typeof value === 'function') return `${GUEST}.hostFunction(${names})`;
  return typeof value === 'object' ? `${GUEST}.constant(${names})` : literal(value);
}

function engineSource(topic: string, exports: Exports): string {
  return Object.keys(exports)
    .map((name) => `export const ${name} = ${exportSource(topic, name, exports[name])};`)
    .join('\n');
}

/** The source of the module that `specifier` names. Throws for anything that a script may not import. */
export function moduleSource(specifier: string, modules: Modules, files: readonly TextFile[]): string {
  if (specifier === `${PACKAGE}expect`) return `export const { expect, note, goal } = ${GUEST};`;
  for (const [topic, exports] of Object.entries(modules)) {
    if (specifier === PACKAGE + topic) return engineSource(topic, exports);
  }
  const fileSpecifiers = files.map(({ name }) => `./${name}`);
  if (fileSpecifiers.includes(specifier))
    return `export default ${GUEST}.files[${fileSpecifiers.indexOf(specifier)}];`;

  const packages = [...TOPICS, 'expect'].map((name) => PACKAGE + name);
  const likely = closest(specifier, [...packages, ...fileSpecifiers]);
  const advice =
    likely && likely !== specifier
      ? `Did you mean ${quoted(likely)}?`
      : `A script can import only ${listed([...packages, 'its scenario’s own text files'])}, each by its plain name.`;
  throw new Error(`Cannot import ${quoted(shortened(specifier))}. ${advice}`);
}
