import { resolve } from 'node:path';
import { readCases, replayCase } from './replay.ts';

const files = process.argv.slice(2);
if (files.length === 0) {
  console.error('Usage: npm run replay -- FILE…');
  process.exit(2);
}

let passed = 0;
let failed = 0;
for (const name of files) {
  // npm runs scripts in the project's root, wherever it was called.
  const file = resolve(process.env.INIT_CWD ?? '.', name);
  try {
    for (const recorded of readCases(file)) {
      const difference = replayCase(recorded, file);
      if (difference === undefined) {
        passed++;
      } else {
        failed++;
        console.log(`FAIL ${recorded?.name} (${recorded?.kernel}) in ${name}\n  ${difference}`);
      }
    }
  } catch (error) {
    failed++;
    console.log(`FAIL ${(error as Error).message}`);
  }
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
