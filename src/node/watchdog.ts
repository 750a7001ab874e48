import { Worker } from 'node:worker_threads';
import { LIMIT_MESSAGES } from '../lib/runtime/limit.ts';
import type { Scenario } from '../lib/scenario/scenario.ts';
import { LIMITS } from '../lib/text/limits.ts';
import type { Transcript } from './transcript.ts';
import type { Progress } from './worker.ts';

/** The engines live outside the script's own memory. This is the last guard on theirs. */
const HEAP_MIB = 1024;

function stoppedBy(message: string): Transcript {
  return { steps: [], console: [], log: [], goals: [], problem: { kind: 'limit', message } };
}

/** Runs a scenario on a thread of its own, which is ended if the sandbox cannot stop the script itself. */
export async function runUnderWatchdog(scenario: Scenario): Promise<Transcript> {
  const worker = new Worker(new URL('./worker.js', import.meta.url), {
    workerData: scenario,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MIB },
    // What a dying WebAssembly instance prints is not for the terminal.
    stdout: true,
    stderr: true,
  });
  let watchdog: NodeJS.Timeout | undefined;
  try {
    return await new Promise((resolve, reject) => {
      const bark = (): void => resolve(stoppedBy(LIMIT_MESSAGES.watchdog));
      worker.on('message', (progress: Progress) => {
        if (progress === 'started') watchdog = setTimeout(bark, LIMITS.watchdogSeconds * 1000);
        else if (progress === 'finished') clearTimeout(watchdog);
        else resolve(progress);
      });
      worker.on('error', (error: NodeJS.ErrnoException) => {
        if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') return reject(error);
        resolve(stoppedBy(`The engines ran out of memory at the limit of ${HEAP_MIB} MiB.`));
      });
    });
  } finally {
    clearTimeout(watchdog);
    await worker.terminate();
  }
}
