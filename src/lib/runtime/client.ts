import type { Explainer } from './explain-worker.ts';
import { GuardedWorker } from './guarded-worker.ts';
import type { Stage } from './stage.ts';

export function stageWorker(): GuardedWorker<Stage> {
  return new GuardedWorker(() => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
}

export function explainWorker(): GuardedWorker<Explainer> {
  return new GuardedWorker(
    () => new Worker(new URL('./explain-worker.ts', import.meta.url), { type: 'module' }),
  );
}
