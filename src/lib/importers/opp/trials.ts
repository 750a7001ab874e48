import { type Config, type KernelVersion, Opp, type Point } from '../../engines/opp/index.ts';
import { InputError } from '../../text/errors.ts';
import type { Probe } from './plan.ts';
import { essentials } from './essentials.ts';
import type { Source } from './sources.ts';

/** Something to try: source to add at the end of the tree, or other settings for the driver. */
export interface Change {
  dts?: string;
  config?: Config;
}

/** Each trial reads the tree again, so all of them together may read this much. */
const BUDGET_CHARACTERS = 1_500_000;

/** Runs the engine again with one thing changed. */
export class Trials {
  readonly #source: Source;
  readonly #kernel: KernelVersion;
  readonly #probes: Probe[];
  readonly #results: Map<string, Map<string, Point> | undefined> = new Map();
  #dts: string | undefined = undefined;
  #budget: number = BUDGET_CHARACTERS;

  /** `probes` are those of the whole tree, in order, because one table may require another. */
  constructor(source: Source, kernel: KernelVersion, probes: Probe[]) {
    this.#source = source;
    this.#kernel = kernel;
    this.#probes = probes;
  }

  /** The device's OPPs by id after the change. Undefined if it could not be tried. */
  run(probe: Probe, change: Change): Map<string, Point> | undefined {
    const key = JSON.stringify([probe.device.name, change]);
    if (!this.#results.has(key)) this.#results.set(key, this.#attempt(probe, change));
    return this.#results.get(key);
  }

  #attempt({ device, config }: Probe, change: Change): Map<string, Point> | undefined {
    const { main, includes } = this.#source;
    if (main.text.length > BUDGET_CHARACTERS) return undefined;
    this.#dts ??= essentials(main, includes);
    const dts = `${this.#dts}\n${change.dts ?? ''}`;
    if ((this.#budget -= dts.length) < 0) return undefined;
    try {
      const engine = new Opp({ kernel: this.#kernel, dts });
      // A deleted node takes with it any device that a missing brace has put inside it.
      const present = new Set(engine.devices().map(({ name }) => name));
      if (!present.has(device.name)) return undefined;
      for (const earlier of this.#probes) {
        if (earlier.device.table === device.table) break;
        if (present.has(earlier.device.name)) engine.probe(earlier.device.name, earlier.config);
      }
      engine.probe(device.name, { ...config, ...change.config });
      return new Map(engine.points(device.name).map((point) => [point.id, point]));
    } catch (error) {
      // Deleting a node can leave source that no longer reads. The fix is then offered as untried.
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
}
