import { built, cpuMilliseconds, type Figure, median, rounded, worstOf } from './figure.ts';
import { deviceTree, fstab, longScripts } from './workloads.ts';

type Work = () => Promise<unknown>;

const COPIES = 3;
const TURNS = 7;

function bytesInUse(): number {
  if (!globalThis.gc) throw new Error('Run this with `npm run bench`, which passes --expose-gc.');
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** How much more is in use for as long as a result is held. */
async function retainedBytes(work: Work): Promise<number> {
  const held: unknown[] = [await work()];
  const sizes: number[] = [];
  while (held.length <= COPIES) {
    const before = bytesInUse();
    held.push(await work());
    sizes.push(bytesInUse() - before);
  }
  return median(sizes);
}

const repeated =
  (work: Work, times: number): Work =>
  async () => {
    const held = [];
    for (let run = 0; run < times; run++) held.push(await work());
    return held;
  };

async function costs(usual: Work, tenfold: Work): Promise<Record<'ms' | 'bytes', number[]>> {
  // Ten small results are held at once, so that the garbage collector has as much to do for either size.
  const [tenfoldTimes, usualTimes]: number[][] = [[], []];
  // In turns, so that a slow spell of the machine falls on both. The first turn only warms up.
  for (let turn = 0; turn <= TURNS; turn++) {
    tenfoldTimes.push(await cpuMilliseconds(tenfold));
    usualTimes.push((await cpuMilliseconds(repeated(usual, 10))) / 10);
  }
  const [tenfoldMs, usualMs] = [median(tenfoldTimes.slice(1)), median(usualTimes.slice(1))];
  return {
    ms: [rounded(usualMs), rounded(tenfoldMs)],
    bytes: [await retainedBytes(usual), await retainedBytes(tenfold)],
  };
}

export async function growthAt10x(): Promise<Figure> {
  const { explain } = await built<typeof import('../src/lib/importers/explain.ts')>('lib/importers/explain');
  const { runInNode } = await built<typeof import('../src/node/sandbox.ts')>('node/sandbox');
  const explaining = (name: string, text: string): Work => {
    const bytes = new TextEncoder().encode(text);
    return () => explain([{ name, bytes }]);
  };
  const { readDts } =
    await built<typeof import('../src/lib/devicetree/read-dts.ts')>('lib/devicetree/read-dts');
  const parsing =
    (text: string): Work =>
    async () =>
      readDts(text, { mode: 'tolerant' });
  const running =
    (steps: number): Work =>
    async () => {
      const { session, outcome } = await runInNode({
        title: '',
        script: longScripts(steps).mailbox,
        files: [],
      });
      if (outcome.problem) throw new Error(outcome.problem.message);
      return session;
    };

  const raw = {
    steps: await costs(running(2000), running(20_000)),
    tree: await costs(parsing(deviceTree(200_000)), parsing(deviceTree(2_000_000))),
    explainedTree: await costs(
      explaining('tree.dts', deviceTree(200_000)),
      explaining('tree.dts', deviceTree(2_000_000)),
    ),
    fstab: await costs(explaining('fstab', fstab(1000)), explaining('fstab', fstab(10_000))),
  };
  const ratios = Object.entries(raw).flatMap(([name, { ms, bytes }]) => [
    [`${name} time`, rounded(ms[1] / ms[0])],
    [`${name} memory`, rounded(bytes[1] / bytes[0])],
  ]);
  const [worst, value] = worstOf(Object.fromEntries(ratios));
  return {
    value,
    beside: `the usual size; the worst is ${worst}`,
    raw: { ...raw, ratios: Object.fromEntries(ratios) },
  };
}
