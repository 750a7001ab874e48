import { cell, cells, type TreeNode } from '../../devicetree/tree.ts';
import type { Place } from '../../text/errors.ts';
import { capitalised } from '../../text/phrases.ts';
import type { Device } from './board/device.ts';
import { isKnown, type Written } from './board/written.ts';
import { because, type Cause, ruleOf } from './causes.ts';
import { namedProperty, supplyAt, whyPassedOver } from './nodes.ts';
import { Entry, NO_SUPPLY, type Reading, type Supply, type Table } from './table.ts';

/** An OPP in a table, as the kernel holds it. */
export interface OppInfo {
  /** The name of its node, if it came from a v2 table. */
  node: string | null;
  /** Of the first clock; 0 if it has none. */
  hz: number;
  /** The target voltage of the first supply; 0 if it has none. */
  uv: number;
  available: boolean;
  turbo: boolean;
  suspend: boolean;
  dynamic: boolean;
  level: number | null;
  latencyNs: number;
  /** One for each clock. */
  rates: number[];
  /** One for each supply, and at least one. */
  supplies: Supply[];
  /** One for each interconnect path. */
  peakKBps: number[];
  avgKBps: number[];
}

/**
 * `available`; `unavailable` (in the table, but off); `skipped` (left out); `lost` (with its whole table);
 * `unknown` (it depends on something that the source does not define); `unread` (not loaded yet); or `removed`.
 */
export type PointStatus = 'available' | 'unavailable' | 'skipped' | 'lost' | 'unknown' | 'unread' | 'removed';

/** An OPP that is written in the tree or was added by a driver, and what has become of it. */
export interface Point {
  /** The path of its node, `/cpu0#2` for a device's second v1 pair, or `dynamic#` and its frequency. */
  id: string;
  /** The name of its node, `pair 2` or `dynamic`. */
  name: string;
  origin: 'v1' | 'v2' | 'dynamic';
  /** Where it is written. */
  place: Place | null;
  /** The last line of its node. */
  endLine: number | null;
  hz: number | null;
  /** What it asks of the first supply. */
  voltage: Pick<Supply, 'uv' | 'minUv' | 'maxUv'> | null;
  level: number | null;
  peakKBps: number[];
  turbo: boolean;
  /** Whether it is the table's suspend OPP. */
  suspend: boolean;
  /** The cells of its `opp-supported-hw`. */
  supportedHw: number[] | null;
  /** The target of each of its `opp-microvolt-X` properties. */
  namedVoltages: { name: string; uv: number }[];
  status: PointStatus;
  /** Why it is not available, as data and as a sentence, and the id of the rule. Absent if it is available. */
  cause?: Cause;
  reason?: string;
  rule?: string;
  /** For a lost OPP, the `id` of the one whose fault `cause` describes. It may be this one. */
  culprit?: string;
}

type Fate = Pick<Point, 'status' | 'cause' | 'reason' | 'rule' | 'culprit'>;

export function infoOf(entry: Entry, table: Table): OppInfo {
  const count = Math.max(1, table.supplyCount ?? 1);
  return {
    node: entry.written?.node?.name ?? null,
    hz: entry.hz,
    uv: entry.supplies[0].uv,
    available: entry.isAvailable,
    turbo: entry.turbo,
    suspend: entry.suspend,
    dynamic: !entry.written,
    level: entry.level,
    latencyNs: entry.latencyNs,
    rates: [...entry.rates],
    supplies: Array.from({ length: count }, (_, index) => ({ ...(entry.supplies[index] ?? NO_SUPPLY) })),
    peakKBps: [...entry.peakKBps],
    avgKBps: [...entry.avgKBps],
  };
}

/** A deep copy of plain data. */
export const copied = <Data>(data: Data): Data => JSON.parse(JSON.stringify(data));

function fate(status: PointStatus, cause: Cause): Fate {
  return { status, cause: copied(cause), reason: `${capitalised(because(cause))}.`, rule: ruleOf(cause) };
}

const fateInTable = ({ off }: Entry): Fate => (off ? fate('unavailable', off) : { status: 'available' });

function fateOutside(written: Written, reading: Reading | undefined): Fate {
  const outcome = reading?.outcomes.get(written) ?? whyPassedOver(written);
  if (outcome && !(outcome instanceof Entry))
    return fate(outcome.kind === 'unresolved' ? 'unknown' : 'skipped', outcome);
  if (!reading?.failure) {
    if (!outcome) return fate('unread', { kind: 'unread' });
    return outcome.isRemoved
      ? fate('removed', { kind: 'removed' })
      : fate('lost', { kind: 'table-destroyed' });
  }
  const { cause, culprit } = reading.failure;
  if (!culprit) return fate('lost', cause);
  const reason =
    culprit === written
      ? `${capitalised(because(cause))}, and that fails the whole table.`
      : `The whole table failed at ${culprit.name}: ${because(cause)}.`;
  return {
    ...fate('lost', cause),
    reason,
    culprit: culprit.id,
    ...(culprit !== written && { rule: 'table-lost' }),
  };
}

function writtenVoltage({ node, uv }: Written, table: Table | undefined): Supply | undefined {
  if (!node) return uv === undefined ? undefined : supplyAt([uv], 0, 1);
  const property = namedProperty(node, 'opp-microvolt', table?.propName);
  const values = (property && !property.unknowns && cells(node, property.name)) || [];
  return supplyAt(values, 0, values.length % 3 === 0 ? values.length / 3 : values.length);
}

function namedVoltages(node: TreeNode): Point['namedVoltages'] {
  return [...node.properties.keys()].flatMap((property) => {
    const name = /^opp-microvolt-(.+)$/.exec(property)?.[1];
    return name && isKnown(node, property) ? { name, uv: cell(node, property) ?? 0 } : [];
  });
}

function pointOf(
  written: Written | undefined,
  entry: Entry | undefined,
  table: Table | undefined,
  outcome: Fate,
): Point {
  const node = written?.node;
  const known = (name: string): number[] | undefined =>
    node && isKnown(node, name) ? cells(node, name) : undefined;
  const supply = entry?.supplies[0] ?? (written && writtenVoltage(written, table));
  return {
    id: entry?.id ?? written?.id ?? '',
    name: written?.name ?? 'dynamic',
    origin: node ? 'v2' : written ? 'v1' : 'dynamic',
    place: written ? { ...written.place } : null,
    endLine: node?.endLine ?? null,
    hz: written?.hz === null ? null : (entry?.hz ?? written?.hz ?? null),
    voltage: supply?.uv ? { uv: supply.uv, minUv: supply.minUv, maxUv: supply.maxUv } : null,
    level: node ? (entry?.level ?? known('opp-level')?.[0] ?? null) : null,
    peakKBps: known('opp-peak-kBps') ?? [],
    turbo: node?.properties.has('turbo-mode') ?? false,
    suspend: entry?.suspend ?? false,
    supportedHw: known('opp-supported-hw') ?? null,
    namedVoltages: node ? namedVoltages(node) : [],
    ...outcome,
  };
}

/** The reading that explains what a device sees in `table`. */
function readingOf(device: Device, table: Table | undefined): Reading | undefined {
  return table?.reading && table.reading.outcomes.size > 0 && !device.reading?.failure
    ? table.reading
    : device.reading;
}

/** The device's written OPPs in the order of the source, then those that drivers added. */
export function pointsOf(device: Device, table: Table | undefined): Point[] {
  const entries = table?.entries ?? [];
  const live = new Map(entries.map((entry) => [entry.written, entry]));
  const reading = readingOf(device, table);
  return [
    ...device.written.map((written) => {
      const entry = live.get(written);
      return pointOf(written, entry, table, entry ? fateInTable(entry) : fateOutside(written, reading));
    }),
    ...entries
      .filter((entry) => !entry.written)
      .map((entry) => pointOf(undefined, entry, table, fateInTable(entry))),
  ];
}
