import { type Remote, wrap } from 'comlink';
import { LIMITS } from '../text/limits.ts';

/** The worker was ended before it answered. What it held is gone. */
export class WorkerEnded extends Error {
  readonly why: 'watchdog' | 'stopped' | 'failed';

  constructor(why: WorkerEnded['why']) {
    super(
      {
        watchdog: `The watchdog stopped it at the time limit of ${LIMITS.watchdogSeconds} s.`,
        stopped: 'You stopped it.',
        failed: 'A part of the site could not be loaded. Check the connection, or reload the page.',
      }[why],
    );
    this.why = why;
  }
}

/** A worker behind Comlink that starts when it is first needed, and that can always be ended. */
export class GuardedWorker<Api> {
  readonly #spawn: () => Worker;
  #running: { worker: Worker; api: Remote<Api> } | undefined;
  readonly #waiting: Set<(error: WorkerEnded) => void> = new Set();
  #queue: Promise<unknown> = Promise.resolve();
  #generation: number = 0;
  #preparation: ((api: Remote<Api>) => Promise<unknown>) | undefined;

  constructor(spawn: () => Worker) {
    this.#spawn = spawn;
  }

  /** Has `prepare` run ahead of the next request. Without a request, the worker is not even fetched. */
  prepareWhenUsed(prepare: (api: Remote<Api>) => Promise<unknown>): void {
    this.#preparation = prepare;
  }

  /** Requests run one after the other, each under the watchdog. */
  request<Answer>(ask: (api: Remote<Api>) => Promise<Answer>): Promise<Answer> {
    const prepare = this.#preparation;
    this.#preparation = undefined;
    // If it fails, so does the request behind it.
    if (prepare) this.request(prepare).catch(() => {});
    const generation = this.#generation;
    const answer = this.#queue.then(() => {
      if (generation !== this.#generation) throw new WorkerEnded('stopped');
      return this.#guard(ask(this.#start()));
    });
    this.#queue = answer.catch(() => {});
    return answer;
  }

  end(why: WorkerEnded['why'] = 'stopped'): void {
    this.#running?.worker.terminate();
    this.#running = undefined;
    this.#generation++;
    for (const reject of this.#waiting) reject(new WorkerEnded(why));
  }

  #start(): Remote<Api> {
    if (!this.#running) {
      const worker = this.#spawn();
      worker.addEventListener('error', () => this.end('failed'));
      this.#running = { worker, api: wrap<Api>(worker) };
    }
    return this.#running.api;
  }

  async #guard<Answer>(answer: Promise<Answer>): Promise<Answer> {
    let onEnd: (error: WorkerEnded) => void = () => {};
    const ended = new Promise<never>((_, reject) => this.#waiting.add((onEnd = reject)));
    const watchdog = setTimeout(() => this.end('watchdog'), LIMITS.watchdogSeconds * 1000);
    try {
      return await Promise.race([answer, ended]);
    } finally {
      clearTimeout(watchdog);
      this.#waiting.delete(onEnd);
    }
  }
}
