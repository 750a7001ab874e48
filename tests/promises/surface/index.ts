import { readFileSync } from 'node:fs';
import { apiSurface } from './api.ts';
import { commandSurface } from './commands.ts';
import { type Changes, compare } from './compare.ts';
import { siteSurface } from './site.ts';

export const REPORT = 'tests/promises/frozen/surface.txt';

/** How the public surface differs from the frozen report. */
export async function surfaceChanges(): Promise<Changes> {
  const promised = new Set(readFileSync(REPORT, 'utf8').split(/\r?\n/).filter(Boolean));
  const present = new Set([...apiSurface(), ...(await commandSurface()), ...(await siteSurface())]);
  return compare(promised, present);
}
