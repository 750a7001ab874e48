import type { RuleTable } from './engine.ts';

/** What `kernel-playground/<topic>` exports: an engine class, its rules, pure functions and constants. */
export interface EngineModule {
  RULES: RuleTable;
}

/** The one registration of a topic. Its widgets and pages are found by the same name. */
export const ENGINE_LOADERS = {
  mailbox: () => import('./mailbox/index.ts'),
  opp: () => import('./opp/index.ts'),
  v4l2: () => import('./v4l2/index.ts'),
  xfs: () => import('./xfs/index.ts'),
} satisfies Record<string, () => Promise<EngineModule>>;

export type Topic = keyof typeof ENGINE_LOADERS;

export const TOPICS = Object.keys(ENGINE_LOADERS) as Topic[];
