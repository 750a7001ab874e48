import type { Importer } from './importer.ts';

/** Every topic that can explain a user's file. */
export const IMPORTER_LOADERS: readonly (() => Promise<{ importer: Importer }>)[] = [
  // opp

  // v4l2

  // xfs
];
