import type { DeviceTree } from '../../devicetree/tree.ts';
import type { Point } from '../../engines/opp/index.ts';
import type { Place } from '../../text/errors.ts';
import type { Fix } from '../importer.ts';
import type { Load, Plan } from './plan.ts';
import type { Driver } from './settings.ts';
import type { Trials } from './trials.ts';

export type Fate = 'available' | 'unavailable' | 'skipped' | 'lost' | 'unknown';

export interface Verdict {
  status: Fate;
  reason?: string;
  rule?: string;
  fix?: Fix;
  /** For an OPP that waits for a chip version or a name: a version, and the names, that select it. */
  selectedBy?: { supportedHw?: number[]; propNames?: string[] };
}

export interface OppVerdict extends Verdict, Pick<Point, 'name' | 'hz'> {
  /** Its frequency, or else its level, its bandwidth or its name. */
  key: string;
  microvolts?: number;
  place: Place;
  /** Whether it is lost only through another OPP's fault. */
  isBystander?: boolean;
}

export interface TableVerdict {
  /** The path of the table's node, or for v1 of the device. */
  node: string;
  binding: 'v1' | 'v2';
  place: Place;
  opps: OppVerdict[];
  /** What was assumed about it, in sentences. */
  remarks: string[];
  fix?: Fix;
  /** Absent for what no kernel would load. Of several loads, `load` is the one that fared worst. */
  run?: { plan: Plan; load: Load };
}

/** All that is known when one load of a table is judged. */
export interface Hearing {
  tree: DeviceTree;
  driver: Driver;
  plan: Plan;
  load: Load;
  trials: Trials;
  /** The ids of the OPPs of earlier tables whose fate is unknown. */
  undecided: Set<string>;
}

/** A sentence as the second half of another. */
export const asClause = (sentence: string): string => sentence.charAt(0).toLowerCase() + sentence.slice(1);

export const countOf = (opps: readonly { status: string }[], fate: Fate): number =>
  opps.filter(({ status }) => status === fate).length;

const WEIGHTS: Record<Fate, number> = { lost: 8, unavailable: 6, unknown: 4, skipped: 2, available: 0 };

export const gravity = ({ status }: Verdict): number => WEIGHTS[status];

/** How much a table needs looking at. A CPU wins a tie, and a table that no driver would load comes last. */
export function attention({ opps, run }: TableVerdict): number {
  const worst = opps.reduce((most, opp) => Math.max(most, gravity(opp)), opps.length > 0 ? 0 : WEIGHTS.lost);
  const { okay = false, node = null } = run?.load.device ?? {};
  return (okay && node ? worst : worst / 4) + (/cpu/i.test(node ?? '') ? 1 : 0);
}

export const mostUrgentFirst = (tables: readonly TableVerdict[]): TableVerdict[] =>
  tables.toSorted((a, b) => attention(b) - attention(a));
