// Adds what is new in the public surface to the frozen report. It never takes a line away.
import { appendFileSync } from 'node:fs';
import { counted } from '../../src/lib/text/phrases.ts';
import { REPORT, surfaceChanges } from './surface/index.ts';

const { removed, added } = await surfaceChanges();
appendFileSync(REPORT, added.map((line) => `${line}\n`).join(''));
console.log(`Added ${counted(added.length, 'line')} to ${REPORT}.`);
for (const line of removed) console.error(`Promised, but gone: ${line}`);
process.exitCode = removed.length > 0 ? 1 : 0;
