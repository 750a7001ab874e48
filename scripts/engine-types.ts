import type { Plugin } from 'vite';
import { entryPoints, publicProgram } from './public-api.ts';

const ID = 'virtual:engine-types';

/** Declaration files by their path inside the package. */
function declarations(): Record<string, string> {
  const files: Record<string, string> = {};
  publicProgram().emit(undefined, (path, text) => (files[path.slice(1)] = text.replace(/\.ts(['"])/g, '$1')));
  for (const [name, file] of entryPoints()) {
    files[`${name}.d.ts`] = `export * from './${file.slice('src/'.length, -'.ts'.length)}';`;
  }
  return files;
}

/** Gives the editor the engines' own types and doc comments. */
export function engineTypes(): Plugin {
  return {
    name: 'engine-types',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load: (id) => (id === `\0${ID}` ? `export default ${JSON.stringify(declarations())};` : undefined),
  };
}
