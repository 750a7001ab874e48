import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from '../../../src/cli/command.ts';

const INPUTS = 'tests/promises/frozen/inputs';

function outputOf(...args: string[]): string {
  if (!existsSync('dist/cli/main.js')) throw new Error('Run `npm run build:package` first.');
  return spawnSync(process.execPath, ['bin/kernel-playground.js', ...args], { encoding: 'utf8' }).stdout;
}

async function commandsAndFlags(): Promise<string[]> {
  const overview = outputOf('--help');
  const names = readdirSync('src/cli').filter(
    (name) => existsSync(`src/cli/${name}/index.ts`) && new RegExp(`^ +(\\S+ )?${name} `, 'm').test(overview),
  );
  const lines = names.map(async (name) => {
    const { flags }: Command = (await import(`../../../src/cli/${name}/index.ts`)).command;
    return [
      `command ${name}`,
      ...flags.flatMap(({ name: flag, value, choices }) =>
        (choices ?? [value ? 'VALUE' : '']).map((choice) => `flag ${name} --${flag} ${choice}`.trim()),
      ),
    ];
  });
  return [
    ...(await Promise.all(lines)).flat(),
    ...(overview.match(/--(help|version)\b/g) ?? []).map((flag) => `flag ${flag}`),
  ];
}

function keysOf(value: unknown, path: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, `${path}[]`));
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => [
    `${path}.${key}`,
    ...keysOf(inner, `${path}.${key}`),
  ]);
}

/** The keys that the command really prints, for inputs that bring out the optional ones too. */
function jsonKeys(command: string): string[] {
  return readdirSync(join(INPUTS, command)).flatMap((name) => {
    const json = JSON.parse(outputOf(command, join(INPUTS, command, name), '--json'));
    return keysOf(json, `json ${command} ${json.kind ? `${json.kind} ` : ''}`);
  });
}

export async function commandSurface(): Promise<string[]> {
  const version = keysOf(JSON.parse(outputOf('--version', '--json')), 'json --version ');
  return [...(await commandsAndFlags()), ...version, ...jsonKeys('run'), ...jsonKeys('explain')];
}
