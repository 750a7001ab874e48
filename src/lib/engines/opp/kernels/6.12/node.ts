import { cell, cells, pathOf, type TreeNode, u64s } from '../../../../devicetree/tree.ts';
import { isKnown, type Written } from '../../board/written.ts';
import type { Cause } from '../../causes.ts';
import { LEVEL_UNSET } from '../../constants.ts';
import type { Failure } from '../../core.ts';
import type { Journal } from '../../journal.ts';
import { entryForNode, groupMatches, namedProperty, supplyAt } from '../../nodes.ts';
import type { Entry, Supply, Table } from '../../table.ts';

/** A node on its way into a table. */
export interface Candidate {
  journal: Journal;
  /** The name of the device that loads it. */
  device: string;
  table: Table;
  node: TreeNode;
}

const KEYS = ['opp-hz', 'opp-peak-kBps', 'opp-level'];
const invalid = (cause: Cause): Failure => ({ errno: 'EINVAL', cause });

export function readKey({ journal, table, node }: Candidate, written: Written): Entry | Failure {
  const clocks = table.clocks?.length ?? 1;
  const rates = u64s(node, 'opp-hz')?.map(Number);
  if (rates && rates.length !== clocks) {
    journal.error(`of: _read_rate: Count mismatch between opp-hz and clk_count (${rates.length} ${clocks})`);
    return invalid({ kind: 'hz-size', bytes: node.properties.get('opp-hz')?.value.length ?? 0, clocks });
  }
  const entry = entryForNode(written, node, rates ?? Array(clocks).fill(0));
  const hasPeak = node.properties.has('opp-peak-kBps');
  const { paths } = table;
  for (const [field, property] of [
    ['peakKBps', 'opp-peak-kBps'],
    ['avgKBps', 'opp-avg-kBps'],
  ] as const) {
    const values = hasPeak ? cells(node, property) : undefined;
    if (values && values.length !== paths) {
      journal.error(`of: _read_bw: Mismatch between ${property} and paths (${values.length} ${paths})`);
      return invalid({ kind: 'bandwidth-count', property, values: values.length, paths });
    }
    entry[field] = values ?? Array(paths).fill(0);
  }
  const level = isKnown(node, 'opp-level') ? cell(node, 'opp-level') : undefined;
  if (level !== undefined && level !== LEVEL_UNSET) entry.level = level;
  if (rates || hasPeak || level !== undefined) return entry;
  return { errno: 'ENODEV', cause: { kind: 'no-key', accepted: KEYS } };
}

/** Whether a property is whole cells. The kernel complains of one that is not. */
function isWholeCells({ journal, node }: Candidate, name: string): boolean {
  const isWhole = (node.properties.get(name)?.value.length ?? 0) % 4 === 0;
  if (!isWhole) journal.error(`OF: size of ${name} in node ${pathOf(node)} is not a multiple of 4`);
  return isWhole;
}

export function whyNotForChip(candidate: Candidate): Cause | undefined {
  const { journal, device, table, node } = candidate;
  const versions = table.supportedHw;
  const masks = cells(node, 'opp-supported-hw');
  if (!versions) return masks && { kind: 'hw-not-set', masks };
  const count = masks && isWholeCells(candidate, 'opp-supported-hw') ? masks.length : -22;
  if (!masks || count <= 0 || count % versions.length !== 0) {
    journal.error(`${device}: _opp_is_supported: Invalid opp-supported-hw property (${count})`);
    return { kind: 'hw-malformed', masks: masks ?? null, versions };
  }
  const matches = masks.some((_, at) => at % versions.length === 0 && groupMatches(masks, versions, at));
  return matches ? undefined : { kind: 'hw-mismatch', masks, versions };
}

function readQuantity(
  candidate: Candidate,
  unit: 'microvolt' | 'microamp' | 'microwatt',
): number[] | Failure {
  const { journal, device, table, node } = candidate;
  const property = namedProperty(node, `opp-${unit}`, table.propName);
  if (!property) {
    if (unit !== 'microvolt' || table.size > 0 || !table.supplyCount) return [];
    journal.error(`${device}: opp_parse_microvolt: opp-microvolt missing although OPP managing regulators`);
    return invalid({ kind: 'voltage-missing', propName: table.propName ?? null });
  }
  const { name, value } = property;
  const values = cells(node, name) ?? [];
  const isWhole = isWholeCells(candidate, name);

  const supplies = (table.supplyCount ??= 1);
  const fits = values.length === supplies || (unit === 'microvolt' && values.length === 3 * supplies);
  if (isWhole && fits) return values;
  const flaw = isWhole
    ? `number of elements in ${unit} property (${values.length}) with supplies (${supplies})`
    : `${name} property (-22)`;
  journal.error(`${device}: _parse_named_prop: Invalid ${flaw}`);
  return invalid({ kind: 'supply-size', property: name, bytes: value.length, supplies });
}

export function readSupplies(candidate: Candidate): Supply[] | Failure {
  const quantities: number[][] = [];
  for (const unit of ['microvolt', 'microamp', 'microwatt'] as const) {
    const values = readQuantity(candidate, unit);
    if ('errno' in values) return values;
    quantities.push(values);
  }
  const [voltages, currents, powers] = quantities;
  const count = Math.max(1, (candidate.table.supplyCount ??= 0));
  return Array.from({ length: count }, (_, index) => ({
    ...supplyAt(voltages, index, count),
    ua: currents[index] ?? 0,
    uw: powers[index] ?? 0,
  }));
}
