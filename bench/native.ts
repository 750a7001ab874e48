// The two figures whose baselines are C programs.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { grouped } from '../src/lib/text/phrases.ts';
import { built, type Figure, rounded, warmCpuMilliseconds } from './figure.ts';
import { deviceTree } from './workloads.ts';

const MESSAGES = 500_000;
const DTC_RUNS = 40;

export function readBaseline(file: string): number {
  const rate = Number(/"messages_per_second":\s*(\d+)/.exec(readFileSync(file, 'utf8'))?.[1]);
  if (!rate)
    throw new Error(
      `${file} has no "messages_per_second". It should be the output of the mailbox recorder's bench.`,
    );
  return rate;
}

export async function mailboxVsC(cMessagesPerSecond: number | null): Promise<Figure> {
  const { Mailbox } =
    await built<typeof import('../src/lib/engines/mailbox/index.ts')>('lib/engines/mailbox/index');
  const milliseconds = await warmCpuMilliseconds(() => {
    const link = new Mailbox();
    link.connect('pf');
    link.connect('vf');
    link.pump();
    const message = { id: 1, payload: Array.from({ length: 15 }, () => 0) };
    for (let n = 0; n < MESSAGES; n++) {
      for (let k = 0; k < 15; k++) message.payload[k] = n + k;
      link.send('vf', message);
      link.pump();
    }
    if (link.snapshot().ends[0].delivered.count !== MESSAGES) throw new Error('The benchmark lost messages.');
  }, 3);
  const messagesPerSecond = Math.round(MESSAGES / (milliseconds / 1000));
  return {
    value: cMessagesPerSecond && rounded(messagesPerSecond / cMessagesPerSecond),
    beside: `${grouped(messagesPerSecond)} messages/s; the kernel's C: ${cMessagesPerSecond ? grouped(cMessagesPerSecond) : 'give --baseline FILE'}`,
    raw: { messagesPerSecond, cMessagesPerSecond },
  };
}

/** The CPU time of one run, from the shell's own account of its children. */
function dtcMilliseconds(source: string): number | null {
  const folder = mkdtempSync(join(tmpdir(), 'kernel-playground-'));
  writeFileSync(join(folder, 'tree.dts'), source);
  const loop = `for run in $(seq ${DTC_RUNS}); do dtc -q -o tree.dtb tree.dts || exit 1; done; times`;
  const { status, stdout } = spawnSync('sh', ['-c', loop], { cwd: folder, encoding: 'utf8' });
  rmSync(folder, { recursive: true });
  if (status !== 0) return null;
  const [, , user, system] = Array.from(
    stdout.matchAll(/(\d+)m([\d.]+)s/g),
    ([, m, s]) => Number(m) * 60 + Number(s),
  );
  return rounded(((user + system) * 1000) / DTC_RUNS);
}

export async function dtsVsDtc(): Promise<Figure> {
  const { readDts } =
    await built<typeof import('../src/lib/devicetree/read-dts.ts')>('lib/devicetree/read-dts');
  const source = deviceTree(200_000);
  const batch = 10;
  const readBatch = (): void => {
    for (let run = 0; run < batch; run++) readDts(source, { mode: 'strict' });
  };
  const oursMs = rounded((await warmCpuMilliseconds(readBatch, 7)) / batch);
  const dtcMs = dtcMilliseconds(source);
  return {
    value: dtcMs && rounded(oursMs / dtcMs),
    beside: `${oursMs} ms; dtc: ${dtcMs ? `${dtcMs} ms` : 'not installed'}`,
    raw: { bytes: source.length, oursMs, dtcMs },
  };
}
