/** One figure of the speed table. */
export interface Figure {
  /** `null` when its baseline is not on the machine. */
  value: number | null;
  /** The baseline, in words. */
  beside: string;
  /** The raw measurements behind it. */
  raw: Record<string, unknown>;
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);

export const rounded = (value: number): number => Number(value.toPrecision(3));

/** The entry with the largest value. */
export function worstOf(values: Record<string, number>): [name: string, value: number] {
  return Object.entries(values).reduce((worst, entry) => (entry[1] > worst[1] ? entry : worst));
}

export async function cpuMilliseconds(work: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** The median CPU time of `runs` runs, after as many to warm up. */
export async function warmCpuMilliseconds(work: () => unknown, runs: number): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < 2 * runs; run++) times.push(await cpuMilliseconds(work));
  return median(times.slice(runs));
}

/** A module of the built package, which is what users run. */
export function built<Module>(path: string): Promise<Module> {
  return import(new URL(`../dist/${path}.js`, import.meta.url).href);
}
