const MIB = 1024 * 1024;

/** Every bound on what a user, or a stranger's link, can ask for. */
export const LIMITS = {
  linkBytes: 2 * MIB,
  /** Longer links still work, but chat and mail programs start to cut them. */
  comfortableLinkCharacters: 8000,
  scenarioBytes: 16 * MIB,
  deviceTreeDepth: 64,
  scriptMemoryBytes: 64 * MIB,
  steps: 200_000,
  /** Calls that only read make no steps, so they have a bound of their own. */
  calls: 250_000,
  engines: 1000,
  /** All that one run passes to engines, apart from the scenario’s own files. */
  argumentBytes: 32 * MIB,
  /** The scenario’s own files, counted each time that one is passed to an engine. */
  fileArgumentBytes: 64 * MIB,
  /** The sentences and log lines of all steps. */
  stepTextBytes: 64 * MIB,
  consoleBytes: MIB,
  /** Loop turns and function calls. Unlike the watchdog, this stops a script at the same place on every machine. */
  scriptTurns: 200_000_000,
  watchdogSeconds: 10,
} as const;

export function mebibytes(bytes: number): string {
  return `${bytes / MIB} MiB`;
}
