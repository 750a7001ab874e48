import { build } from 'vite';

/** A module and all that it imports, as one classic script. */
export async function bundle(entry: string): Promise<string> {
  const result = await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: { write: false, target: 'es2023', lib: { entry, formats: ['iife'], name: 'unused' } },
  });
  const [built] = [result].flat();
  if (!('output' in built)) throw new Error(`${entry} gave no output.`);
  return built.output[0].code;
}
