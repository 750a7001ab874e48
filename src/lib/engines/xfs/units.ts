import { counted, grouped } from '../../text/phrases.ts';
import type { Geometry } from './disk.ts';

const UNITS = ['bytes', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB'];

/** `65536` → `64 KiB`: the largest unit that leaves a whole number. */
export function inBytes(bytes: number): string {
  const power = UNITS.findLastIndex((_, at) => bytes !== 0 && bytes % 1024 ** at === 0);
  return power < 1 ? counted(bytes, 'byte') : `${grouped(bytes / 1024 ** power)} ${UNITS[power]}`;
}

/** `4398046494720` → `4 TiB`: for the size of a disk, which is seldom round. */
export function roughSize({ agcount, agsize, bsize }: Geometry): string {
  const bytes = agcount * agsize * bsize;
  const power = UNITS.findLastIndex((_, at) => bytes >= 1024 ** at);
  return `${grouped(Number((bytes / 1024 ** power).toPrecision(3)))} ${UNITS[power]}`;
}
