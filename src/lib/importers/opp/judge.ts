import { findNode, lacksSource, type TreeNode } from '../../devicetree/tree.ts';
import { referenceTo } from '../../devicetree/write-dts.ts';
import { regulatorAt } from '../../engines/opp/board/discover.ts';
import { Opp, type Point } from '../../engines/opp/index.ts';
import { keyText, voltRange } from '../../engines/opp/units.ts';
import type { Place } from '../../text/errors.ts';
import { counted } from '../../text/phrases.ts';
import type { Fix } from '../importer.ts';
import { doubtsOf, regulatorsOf, tableNodeOf } from './doubts.ts';
import { fixFor } from './fixes.ts';
import { load, planLoads } from './plan.ts';
import { type Driver, versionText } from './settings.ts';
import { type Source, textsByName } from './sources.ts';
import { Trials } from './trials.ts';
import { absentOpps, unloadedTables } from './unloaded.ts';
import {
  countOf,
  type Fate,
  type Hearing,
  type OppVerdict,
  type TableVerdict,
  type Verdict,
} from './verdict.ts';

const LINES_BETWEEN_PAIRS = 8;

/** The pairs of a v1 table share the place of their property, so each one's line is looked up in the text. */
function pairPlaces(points: Point[], lines: string[]): Place[] {
  let index = (points[0]?.place?.line ?? 1) - 1;
  let from = 0;
  return points.map(({ hz, place }) => {
    const kilohertz = new RegExp(`\\b${(hz ?? 0) / 1000}\\b`);
    for (let ahead = 0; ahead < LINES_BETWEEN_PAIRS; ahead++) {
      const start = ahead === 0 ? from : 0;
      const column = lines[index + ahead]?.slice(start, start + 400).search(kilohertz) ?? -1;
      if (column < 0) continue;
      [index, from] = [index + ahead, start + column + 1];
      return { file: place?.file, line: index + 1, column: from };
    }
    return place ?? {};
  });
}

function judgeOpps(hearing: Hearing, lines: Map<string | undefined, string[]>): OppVerdict[] {
  const { points, device } = hearing.load;
  const doubt = doubtsOf(hearing);
  const places = device.binding === 'v1' ? pairPlaces(points, lines.get(device.place?.file) ?? []) : [];
  const lost =
    points.find(({ id, culprit }) => id === culprit) ?? points.find(({ status }) => status === 'lost');
  const tableFix = lost && !doubt(lost) ? fixFor(hearing, lost) : undefined;
  return points.map((point, at) => {
    const { id, name, hz, status, reason, rule, voltage, level, peakKBps } = point;
    const verdict: Verdict = doubt(point) ?? {
      status: status as Fate,
      reason,
      rule,
      fix: status === 'lost' ? tableFix : fixFor(hearing, point),
    };
    if (verdict.status === 'unknown') hearing.undecided.add(id);
    return {
      name,
      hz,
      key: hz === null && level === null && peakKBps.length === 0 ? name : keyText(point),
      microvolts: voltage?.uv,
      place: places[at] ?? point.place ?? {},
      isBystander: verdict.status === 'lost' && point !== lost,
      ...verdict,
    };
  });
}

function regulatorRemarks(hearing: Hearing): string[] {
  const { load, driver } = hearing;
  const regulators = regulatorsOf(hearing).map((node) => regulatorAt(node));
  if (regulators.length > 0) {
    return regulators.map(({ name, minUv, maxUv, assumed }) =>
      assumed
        ? `These files give no limits for the regulator ${name}. Add them, or say that the driver does not hand it over.`
        : `The driver is taken to hand over ${name}, which makes ${voltRange(minUv, maxUv)}.`,
    );
  }
  if (!load.points.some(({ voltage, namedVoltages }) => voltage ?? namedVoltages.length)) return [];
  const why = driver.handsOverRegulator
    ? 'These files name no regulator for its voltages'
    : 'The driver keeps the regulator for its voltages';
  return [`${why}, so they are not checked.`];
}

function remarksOn(hearing: Hearing): string[] {
  const { plan, load, driver } = hearing;
  const { name, node, okay, hwLevels } = load.device;
  if (tableNodeOf(hearing).external && load.device.binding === 'v2') return [];
  const remarks = regulatorRemarks(hearing);
  if (node === null) {
    remarks.unshift('No device in these files loads this table, so it is judged as if one did.');
  }
  if (!okay)
    remarks.unshift(`The status of ${name} is not okay, so normally no driver would load this table.`);
  if (plan.probes.length > 1)
    remarks.push(`Without opp-shared each device loads its own copy; this is that of ${name}.`);
  if (plan.lacksVersion && driver.supportedHw) {
    const expects = `this table expects ${counted(hwLevels, 'number')}`;
    remarks.push(
      `The chip version ${versionText(driver.supportedHw)} is taken to be another driver's: ${expects}.`,
    );
  }
  return remarks;
}

/** What stands between a sound table and the kernel. */
function deviceFix({ tree, load: { device } }: Hearing, table: TreeNode): Fix | undefined {
  if (device.node === null) {
    if (table.external || !table.parent || lacksSource(tree)) return undefined;
    return {
      text: "To use the table, add this to the device's node.",
      code: `operating-points-v2 = <${referenceTo(table)}>;`,
    };
  }
  if (device.okay) return undefined;
  const reference = referenceTo(findNode(tree, device.node) as TreeNode);
  return {
    text: 'If the board has this device, switch it on.',
    code: `${reference} {\n\tstatus = "okay";\n};`,
  };
}

function judgeTable(hearing: Hearing, lines: Map<string | undefined, string[]>): TableVerdict {
  const { plan, load } = hearing;
  const table = tableNodeOf(hearing);
  const binding = load.device.binding ?? 'v2';
  const opps = [...judgeOpps(hearing, lines), ...(binding === 'v2' ? absentOpps(table) : [])];
  return {
    node: load.device.table ?? '',
    binding,
    place: load.device.place ?? {},
    opps,
    remarks: remarksOn(hearing),
    fix: deviceFix(hearing, table),
    run: { plan, load },
  };
}

/** Loads every table of a tree on the engine, and gives a verdict on each OPP that is written in it. */
export function judge(source: Source, driver: Driver): TableVerdict[] {
  const { main, includes, tree } = source;
  const engine = new Opp({
    kernel: driver.kernel,
    dts: main.text,
    file: main.name,
    files: textsByName(includes),
  });
  const plans = planLoads(engine.devices(), driver);
  const trials = new Trials(
    source,
    driver.kernel,
    plans.flatMap(({ probes }) => probes),
  );
  const lines = new Map([main, ...includes].map(({ name, text }) => [name, text.split('\n')]));
  const undecided = new Set<string>();
  const tables = plans.map((plan) => {
    const loads = plan.probes.map((probe) => load(engine, probe));
    const [worst] = loads.sort((a, b) => countOf(a.points, 'available') - countOf(b.points, 'available'));
    return judgeTable({ tree, driver, plan, load: worst, trials, undecided }, lines);
  });
  const loaded = new Set(tables.filter(({ binding }) => binding === 'v2').map(({ node }) => node));
  const isWritten = ({ opps, node }: TableVerdict): boolean =>
    opps.length > 0 || !findNode(tree, node)?.external;
  return [...tables.filter(isWritten), ...unloadedTables(tree, loaded)];
}
