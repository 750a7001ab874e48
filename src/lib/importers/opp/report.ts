import type { Tone } from '../../engines/engine.ts';
import type { KernelVersion } from '../../engines/opp/index.ts';
import { volts } from '../../engines/opp/units.ts';
import { counted, grouped } from '../../text/phrases.ts';
import type { Finding, Report, Section } from '../importer.ts';
import { someOf } from './notes.ts';
import {
  asClause,
  countOf,
  type Fate,
  gravity,
  mostUrgentFirst,
  type OppVerdict,
  type TableVerdict,
  type Verdict,
} from './verdict.ts';

/** What `explain --json` prints for a device tree. */
export interface DeviceTreeJson {
  kind: 'device-tree';
  kernel: KernelVersion;
  tables: {
    node: string;
    binding: 'v1' | 'v2';
    devices: string[];
    log: string[];
    opps: (Verdict & { name: string; hz: number | null; file?: string; line?: number })[];
  }[];
  notes: string[];
}

const TONES: Record<Fate, Tone> = {
  available: 'good',
  unavailable: 'warning',
  skipped: 'warning',
  lost: 'error',
  unknown: 'neutral',
};

const FATES = Object.keys(TONES) as Fate[];

/** `3 available, 1 skipped`. */
export function tally(opps: readonly Verdict[]): string {
  const counts = FATES.map((fate) => [countOf(opps, fate), fate] as const).filter(([count]) => count > 0);
  return counts.map(([count, fate]) => `${grouped(count)} ${fate}`).join(', ') || 'empty';
}

/** The OPP to speak of first: the one at fault in a lost table, or else the fastest of those worst off. */
function gravest(opps: readonly OppVerdict[]): OppVerdict | undefined {
  return opps
    .filter(({ isBystander }) => !isBystander)
    .sort((a, b) => gravity(b) - gravity(a) || (b.hz ?? 0) - (a.hz ?? 0))[0];
}

const toneOf = (opps: readonly OppVerdict[]): Tone => TONES[gravest(opps)?.status ?? 'lost'];

const devicesOf = ({ run }: TableVerdict): string[] =>
  (run?.plan.users ?? []).filter(({ node }) => node !== null).map(({ name }) => name);

/** The engine's log is that of a real kernel only if nothing in the table is in doubt. */
function logOf({ opps, run }: TableVerdict): string[] {
  return countOf(opps, 'unknown') > 0 ? [] : (run?.load.log ?? []).map(({ text }) => text);
}

function findingOf(opp: OppVerdict): Finding {
  const { key, name, microvolts, status, reason, place, rule, fix, isBystander } = opp;
  const subject = `${key}${microvolts ? ` at ${volts(microvolts)}` : ''}${key === name ? '' : ` (${name})`}`;
  return {
    subject,
    verdict: status,
    tone: TONES[status],
    reason,
    place,
    rule,
    fix: isBystander ? undefined : fix,
  };
}

function sectionOf(table: TableVerdict): Section {
  const { node, binding, place, opps, remarks, fix } = table;
  const devices = devicesOf(table);
  const log = logOf(table);
  const name = binding === 'v1' ? `operating-points of ${node}` : node;
  return {
    title: binding === 'v2' && devices.length > 0 ? `${name}, for ${someOf(devices)}` : name,
    verdict: tally(opps),
    tone: toneOf(opps),
    summary: remarks.join(' ') || undefined,
    place,
    findings: opps.map(findingOf),
    outputs: log.length > 0 ? [{ label: 'Kernel log', text: log.join('\n') }] : undefined,
    fix,
  };
}

function headlineOf(tables: TableVerdict[], kernel: KernelVersion): string {
  const opps = tables.flatMap((table) => table.opps);
  const available = countOf(opps, 'available');
  const troubled = tables.find((table) => countOf(table.opps, 'available') < table.opps.length);
  const opp = troubled && gravest(troubled.opps);
  if (!opp)
    return `On Linux ${kernel}, ${opps.length > 1 ? `all ${grouped(opps.length)} OPPs are` : 'the one OPP is'} available.`;
  const owner = troubled.run?.load.device.node ? troubled.run.load.device.name : troubled.node;
  const subject = tables.length > 1 ? `${opp.key} of ${owner}` : opp.key;
  // Only the first sentence of a reason: the rest is in its table.
  const reason = asClause(opp.reason?.replace(/(?<=\.) [A-Z].*/s, '') ?? '');
  const share = `${grouped(available)} of ${counted(opps.length, 'OPP')} ${available === 1 ? 'is' : 'are'} available`;
  const lead =
    countOf(opps, 'unknown') + available === opps.length
      ? `the fate of ${grouped(opps.length - available)} of ${counted(opps.length, 'OPP')} cannot be told yet`
      : share;
  return `On Linux ${kernel}, ${lead}; ${subject} is ${opp.status} because ${reason}`;
}

export function reportOf(tables: TableVerdict[], kernel: KernelVersion, notes: string[]): Report {
  const sorted = mostUrgentFirst(tables);
  return {
    headline: headlineOf(sorted, kernel),
    tone: toneOf(sorted.find(({ opps }) => countOf(opps, 'available') < opps.length)?.opps ?? sorted[0].opps),
    notes,
    sections: sorted.map(sectionOf),
  };
}

export function jsonOf(tables: TableVerdict[], kernel: KernelVersion, notes: string[]): DeviceTreeJson {
  return {
    kind: 'device-tree',
    kernel,
    tables: tables.map((table) => ({
      node: table.node,
      binding: table.binding,
      devices: devicesOf(table),
      log: logOf(table),
      opps: table.opps.map(({ name, hz, status, reason, rule, fix, selectedBy, place, isBystander }) => ({
        name,
        hz,
        status,
        ...(reason && { reason }),
        ...(rule && { rule }),
        ...(fix && !isBystander && { fix }),
        ...(selectedBy && { selectedBy }),
        file: place.file,
        line: place.line,
      })),
    })),
    notes,
  };
}
