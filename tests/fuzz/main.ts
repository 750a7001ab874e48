import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { counted, grouped } from '../../src/lib/text/phrases.ts';
import { seeded } from './mutate.ts';
import { type Target, TARGETS } from './targets.ts';
import { trial } from './trial.ts';

const USAGE = `Usage: npm run fuzz -- [--seconds N] [--seed N] [--only ${TARGETS.map(({ name }) => name).join('|')}]`;
/** The largest input is about 200 kB, an eightieth of the limit. */
const MOST_CPU_SECONDS = 2;

function readOptions() {
  try {
    const text = { type: 'string' } as const;
    const { values } = parseArgs({ options: { seconds: text, seed: text, only: text } });
    const [seconds, seed] = [Number(values.seconds ?? 60), Number(values.seed ?? Date.now() % 1e6)];
    const targets = TARGETS.filter(({ name }) => name === (values.only ?? name));
    if (seconds > 0 && Number.isInteger(seed) && targets.length > 0) return { seconds, seed, targets };
  } catch (error) {
    console.error((error as Error).message);
  }
  console.error(USAGE);
  return process.exit(2);
}

const { seconds, seed, targets } = readOptions();
const faults = new Set<string>();
let folder: string | undefined;

function fuzz(target: Target, until: number): void {
  const random = seeded(seed);
  const counts = { read: 0, refused: 0, fault: 0 };
  let slowest = 0;
  while (performance.now() < until) {
    const { input, outcome, fault, cpuSeconds } = trial(target, random(2 ** 32));
    const problem =
      fault ?? (cpuSeconds > MOST_CPU_SECONDS ? `${cpuSeconds.toFixed(1)} s of CPU time` : undefined);
    counts[problem ? 'fault' : outcome]++;
    slowest = Math.max(slowest, cpuSeconds);
    if (!problem || faults.size === faults.add(problem).size) continue;
    const file = join((folder ??= mkdtempSync(join(tmpdir(), 'fuzz-'))), `${faults.size}.${target.name}`);
    writeFileSync(file, input);
    console.log(`  ${file}: ${JSON.stringify(problem)}`);
  }
  const tally = `${grouped(counts.read)} read, ${grouped(counts.refused)} refused, ${counted(counts.fault, 'fault')}`;
  console.log(`${target.name}: ${tally}; the slowest took ${slowest.toFixed(2)} s`);
}

console.log(`Fuzzing for ${seconds} s with --seed ${seed}`);
for (const target of targets) fuzz(target, performance.now() + (seconds * 1000) / targets.length);
process.exitCode = faults.size > 0 ? 1 : 0;
