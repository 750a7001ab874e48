import type { Errno } from './constants.ts';

/** What the notifiers of a table hear. */
export type OppEvent = 'add' | 'remove' | 'enable' | 'disable' | 'adjust_voltage';

/** What a real kernel does where its behaviour is undefined. */
export type UndefinedBehaviour = 'use-after-free' | 'crash';

/** One write to a clock, a regulator or an interconnect. */
export interface Write {
  target: string;
  what: 'set_rate' | 'set_voltage' | 'set_enabled' | 'set_peak';
  /** In Hz, µV, 1 or 0, or kB/s. */
  value: number;
  errno: Errno | null;
}

/** The facts of a step. A `point` is the `id` of an OPP in `points()`. */
export type OppDetail =
  | { kind: 'point'; point: string }
  | { kind: 'search'; by: 'hz' | 'level' | 'kBps'; value: number; point: string | null }
  | { kind: 'event'; device: string; event: OppEvent; hz: number }
  | ({ kind: 'write' } & Write)
  | { kind: 'undefined'; behaviour: UndefinedBehaviour };
