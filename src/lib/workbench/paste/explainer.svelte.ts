import type { Topic } from '../../engines/topics.ts';
import type { Control, Explanation, Settings } from '../../importers/importer.ts';
import type { RawFile } from '../../importers/input.ts';
import { explainWorker } from '../../runtime/client.ts';
import type { Scenario } from '../../scenario/scenario.ts';

const SLOW_MS = 500;

/** What has been pasted or dropped, and what the importers make of it. */
export class Explainer {
  readonly #worker: ReturnType<typeof explainWorker> = explainWorker();
  readonly #preferred: Topic | undefined;
  readonly #onscenario: (scenario: Scenario) => void;
  #files: RawFile[] = [];
  #requests: number = 0;
  settings: Settings = $state.raw({});
  /** They outlast an error, so that a bad value can be put right. */
  controls: Control[] = $state.raw([]);
  explanation: (Explanation & { topic: Topic }) | undefined = $state.raw();
  error: string | undefined = $state();
  isSlow: boolean = $state(false);

  constructor(preferred: Topic | undefined, onscenario: (scenario: Scenario) => void) {
    this.#preferred = preferred;
    this.#onscenario = onscenario;
  }

  async explain(files: RawFile[]): Promise<void> {
    const request = ++this.#requests;
    this.#files = files;
    if (this.isSlow) this.stop();
    if (files.length === 0) {
      [this.explanation, this.error, this.controls, this.settings, this.isSlow] = [
        undefined,
        undefined,
        [],
        {},
        false,
      ];
      return;
    }
    const slowTimer = setTimeout(() => (this.isSlow = request === this.#requests), SLOW_MS);
    const outcome = await this.#worker
      .request((api) => api.explain(files, this.settings, this.#preferred))
      .catch((error: Error) => error);
    clearTimeout(slowTimer);
    if (request !== this.#requests) return;
    this.isSlow = false;
    if (outcome instanceof Error) return this.fail(outcome);
    [this.explanation, this.error, this.controls] = [outcome, undefined, outcome.controls];
    this.#onscenario(outcome.scenario);
  }

  fail(error: Error): void {
    [this.explanation, this.error] = [undefined, error.message];
  }

  set(name: string, value: string): void {
    const others = Object.entries(this.settings).filter(([key]) => key !== name);
    this.settings = Object.fromEntries(value.trim() ? [...others, [name, value.trim()]] : others);
    void this.explain(this.#files);
  }

  stop(): void {
    this.#worker.end();
  }
}
