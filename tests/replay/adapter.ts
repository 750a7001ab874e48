/** One case of a recording. A step holds `op`, `args` and `expect`, unless its adapter says otherwise. */
export interface RecordedCase<Setup = Record<string, unknown>, Step = Record<string, unknown>> {
  name: string;
  kernel: string;
  setup: Setup;
  steps: Step[];
}

export interface Comparison {
  /** Names the step in a report. */
  label: string;
  expected: unknown;
  actual: unknown;
}

/** Translates between a recording's names and an engine's public API. It holds no kernel logic. */
export interface Adapter<Case = never> {
  /** Tells from the case alone, never from its name or file, whether it is for this engine. */
  recognises(recorded: RecordedCase): boolean;
  /** Runs the steps in order. `folder` is where the recording lies, for files that a case names. */
  replay(recorded: Case, folder: string): Iterable<Comparison>;
}
