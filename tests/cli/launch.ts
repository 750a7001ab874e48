import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const LAUNCHER = join(ROOT, 'bin/kernel-playground.js');

if (!existsSync(join(ROOT, 'dist/cli/main.js'))) throw new Error('Run `npm run build:package` first.');

const scratch = mkdtempSync(join(tmpdir(), 'kernel-playground-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder with these files in it. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(scratch, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export interface Finished {
  code: number | null;
  stdout: string;
  stderr: string;
}

export function cli(
  args: string[],
  { cwd = scratch, input = '', launcher = LAUNCHER } = {},
): Promise<Finished> {
  const child = spawn(process.execPath, [launcher, ...args], { cwd });
  const heard = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (heard.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (heard.stderr += text));
  child.stdin.on('error', () => {}).end(input);
  return new Promise((resolve) => child.on('close', (code) => resolve({ code, ...heard })));
}

/** Runs a script from a folder of its own, with `--json`. */
export async function runScript(script: string, files: Record<string, string> = {}) {
  const cwd = folderWith({ 'script.ts': script, ...files });
  const { code, stdout, stderr } = await cli(['run', 'script.ts', '--json'], { cwd });
  return { code, stderr, ...JSON.parse(stdout) };
}
