import { createContext, runInContext } from 'node:vm';
import { UsageError } from '../../src/lib/engines/arguments.ts';
import { InputError } from '../../src/lib/text/errors.ts';
import { LIMITS } from '../../src/lib/text/limits.ts';
import { mutated, seeded } from './mutate.ts';
import type { Target } from './targets.ts';

export interface Trial {
  input: Uint8Array;
  outcome: 'read' | 'refused' | 'fault';
  fault?: string;
  cpuSeconds: number;
}

const LONGEST_MESSAGE = 1000;
const context = createContext();

function faultIn(error: unknown): string | undefined {
  if (!(error instanceof InputError)) {
    const where = error instanceof UsageError ? '' : ` ${(error as Error).stack?.match(/\n\s+(at .*)/)?.[1]}`;
    return `${String(error).slice(0, 200)}${where}`;
  }
  const isClear = error.reason.length > 10 && error.message.length <= LONGEST_MESSAGE;
  return isClear ? undefined : `an unclear message: ${error.message.slice(0, 200)}`;
}

/** Reads the input that `seed` stands for. One that never ends is stopped, and is a fault. */
export function trial({ samples, read }: Target, seed: number): Trial {
  const random = seeded(seed);
  const input = mutated(samples, random);
  const started = process.cpuUsage();
  const result: Omit<Trial, 'input' | 'cpuSeconds'> = { outcome: 'read' };
  try {
    context.read = () => read(input, random);
    runInContext('read()', context, { timeout: 3 * LIMITS.watchdogSeconds * 1000, displayErrors: false });
  } catch (error) {
    result.fault = faultIn(error);
    result.outcome = result.fault ? 'fault' : 'refused';
  }
  const { user, system } = process.cpuUsage(started);
  return { input, ...result, cpuSeconds: (user + system) / 1e6 };
}
