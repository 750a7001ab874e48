import type { Importer } from './importer.ts';

/** Every topic that can explain a user's file. */
export const IMPORTER_LOADERS: readonly (() => Promise<{ importer: Importer }>)[] = [
  () => import('./opp/index.ts'),
  () => import('./v4l2/index.ts'),
  () => import('./xfs/index.ts'),
];
