import { existsSync, readdirSync } from 'node:fs';
import ts from 'typescript';

/** What follows `kernel-playground/` in each import that scripts can write, and its source file. */
export function entryPoints(): [name: string, file: string][] {
  const engines = readdirSync('src/lib/engines').map((name): [string, string] => [
    name,
    `src/lib/engines/${name}/index.ts`,
  ]);
  return [...engines.filter(([, file]) => existsSync(file)), ['expect', 'src/lib/runtime/expect/index.ts']];
}

/** The compiler's view of the script API. */
export function publicProgram(): ts.Program {
  return ts.createProgram(
    entryPoints().map(([, file]) => file),
    {
      strict: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      allowImportingTsExtensions: true,
      declaration: true,
      emitDeclarationOnly: true,
      types: [],
      rootDir: 'src',
      outDir: '/',
    },
  );
}
