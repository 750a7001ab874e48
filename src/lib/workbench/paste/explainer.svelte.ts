import type { Topic } from '../../engines/topics.ts';
import type { Control, Explanation, Settings } from '../../importers/importer.ts';
import { explainWorker } from '../../runtime/client.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { readFiles } from '../read-files.ts';

const SLOW_MS = 500;

/** What has been pasted or dropped, and what the importers make of it. */
export class Explainer {
  readonly #worker: ReturnType<typeof explainWorker> = explainWorker();
  readonly #preferred: Topic | undefined;
  readonly #onscenario: (scenario: Scenario) => void;
  #files: File[] = [];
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

  async explain(files: File[]): Promise<void> {
    const request = ++this.#requests;
    // The settings for one file say nothing about another.
    if (files[0].name !== this.#files[0]?.name) this.settings = {};
    this.#files = files;
    if (this.isSlow) this.stop();
    const slowTimer = setTimeout(() => (this.isSlow = request === this.#requests), SLOW_MS);
    const outcome = await readFiles(files)
      .then((read) => this.#worker.request((api) => api.explain(read, this.settings, this.#preferred)))
      .catch((error: Error) => error);
    clearTimeout(slowTimer);
    if (request !== this.#requests) return;
    this.isSlow = false;
    if (outcome instanceof Error) {
      [this.explanation, this.error] = [undefined, outcome.message];
    } else {
      [this.explanation, this.error, this.controls] = [outcome, undefined, outcome.controls];
      this.#onscenario(outcome.scenario);
    }
  }

  set(name: string, value: string): void {
    const others = Object.entries(this.settings).filter(([key]) => key !== name);
    this.settings = Object.fromEntries(value.trim() ? [...others, [name, value.trim()]] : others);
    void this.explain(this.#files);
  }

  stop(): void {
    this.#worker.end();
  }

  close(): void {
    this.#requests++;
    this.stop();
  }
}
