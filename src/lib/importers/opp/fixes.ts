import { cell, cells, findNode, strings, type TreeNode } from '../../devicetree/tree.ts';
import { referenceTo } from '../../devicetree/write-dts.ts';
import type { Cause, Point } from '../../engines/opp/index.ts';
import { volts } from '../../engines/opp/units.ts';
import { hex } from '../../text/phrases.ts';
import { closest } from '../../text/spelling.ts';
import type { Fix } from '../importer.ts';
import { tableNodeOf, versionFor } from './doubts.ts';
import { versionText } from './settings.ts';
import type { Change } from './trials.ts';
import { asClause, type Hearing } from './verdict.ts';

interface Proposal extends Change {
  text: string;
}

/** The OPP at fault. A v1 pair has the node of its device. */
interface Patient {
  hearing: Hearing;
  point: Point;
  node: TreeNode;
}

type Remedy<Kind> = (cause: Extract<Cause, { kind: Kind }>, patient: Patient) => Proposal;

const override = (node: TreeNode, ...lines: string[]): string =>
  `${referenceTo(node)} {\n${lines.map((line) => `\t${line};\n`).join('')}};`;

const siblings = ({ hearing }: Patient): TreeNode[] => [...tableNodeOf(hearing).children.values()];

const supportedHwLine = (masks: number[]): string =>
  `opp-supported-hw = <${masks.map((mask) => hex(mask)).join(' ')}>`;

/** Longer lists of pairs are better edited by hand than copied. */
const MOST_PAIRS_REWRITTEN = 64;

function removal({ hearing, point, node }: Patient): string | undefined {
  if (point.origin === 'v2') return `/delete-node/ ${referenceTo(node)};`;
  const { points } = hearing.load;
  if (points.length > MOST_PAIRS_REWRITTEN || points.some(({ status }) => status === 'unknown'))
    return undefined;
  const values = cells(node, 'operating-points') ?? [];
  const pairs = points.flatMap((other, at) =>
    other === point ? [] : `<${values[2 * at]} ${values[2 * at + 1]}>`,
  );
  return override(node, `operating-points = ${pairs.join(', ')}`);
}

const mendRegulator: Remedy<'regulator'> = ({ minUv, maxUv, regulator }, patient) => {
  const { hearing, point } = patient;
  if (maxUv === 0) return giveVoltage(patient);
  if (minUv > maxUv) return { text: 'Write its voltages in the order target, minimum, maximum.' };
  const node = findNode(hearing.tree, regulator.node) as TreeNode;
  const target = point.voltage?.minUv === minUv ? point.voltage.uv : minUv;
  const uv = Math.min(maxUv, Math.max(minUv, target));
  const [verb, limit, name] =
    minUv > regulator.maxUv ? ['raise', 'max', 'maximum'] : ['lower', 'min', 'minimum'];
  if (strings(node, 'compatible')?.includes('regulator-fixed')) {
    return {
      text: `${regulator.name} cannot be adjusted. Widen the OPP's range to take in ${volts(regulator.minUv)}, if the chip allows it.`,
    };
  }
  return {
    text: `If the board and the chip allow it, ${verb} the ${name} of ${regulator.name} to ${volts(uv)}.`,
    dts: override(node, `regulator-${limit}-microvolt = <${uv}>`),
  };
};

function giveVoltage({ hearing, point, node }: Patient): Proposal {
  const names = point.namedVoltages.map(({ name }) => name);
  if (names.length > 0) {
    const text = `Give it a voltage for this chip, or use a speed-bin name that it has, such as ${names[0]}.`;
    return { text, config: { propName: names[0] } };
  }
  const slip = point.origin === 'v2' && closest('opp-microvolt', node.properties.keys());
  if (slip && !slip.startsWith('opp-micro')) return { text: `Rename its ${slip} to opp-microvolt.` };
  return { text: `Give it ${hearing.load.device.binding === 'v1' ? 'a voltage' : 'an opp-microvolt'}.` };
}

const giveKey: Remedy<'no-key'> = (_, patient) => {
  const { node } = patient;
  const slip = closest('opp-hz', node.properties.keys());
  if (slip) return { text: `Rename its ${slip} to opp-hz.` };
  const hz = /^opp[-@]([1-9]\d{6,11})$/.exec(node.name)?.[1];
  if (hz)
    return { text: 'Give it the frequency in its name.', dts: override(node, `opp-hz = /bits/ 64 <${hz}>`) };
  if (node.properties.has('opp-level') || node.properties.has('opp-peak-kBps')) {
    return { text: 'Use a newer kernel: Linux 4.4 knows no OPP without a frequency.' };
  }
  return { text: 'Give it an opp-hz, or remove it.', dts: removal(patient) };
};

const mendFrequencies: Remedy<'hz-size'> = ({ bytes }, patient) => {
  if (bytes >= 8) return { text: "Give opp-hz one value for each name in the device's clock-names." };
  const short = siblings(patient).filter(({ properties }) => properties.get('opp-hz')?.value.length === 4);
  const dts = short.map((node) => override(node, `opp-hz = /bits/ 64 <${cell(node, 'opp-hz')}>`)).join('\n');
  return {
    text: `Write /bits/ 64 before the value of ${short.length > 1 ? 'each ' : ''}opp-hz.`,
    dts: dts || undefined,
  };
};

const mendSupplyCount: Remedy<'supply-size'> = ({ property, supplies }, { hearing, node }) => {
  const { likely } = hearing.load.device;
  if (supplies === 0) return { text: 'Give the first OPP of the table a voltage too.' };
  if (hearing.driver.kernel !== '4.4' && (likely.supplies?.length ?? 0) > supplies) {
    return { text: 'The driver has to hand over all its regulators.', config: { supplies: likely.supplies } };
  }
  const first = cell(node, property);
  const canShorten = supplies === 1 && first !== undefined;
  const choice = property.startsWith('opp-microvolt') ? ', or three: target, minimum and maximum' : '';
  return {
    text: `Give ${property} one cell for each supply${choice}.`,
    dts: canShorten ? override(node, `${property} = <${first}>`) : undefined,
  };
};

const REMEDIES: { [Kind in Cause['kind']]?: Remedy<Kind> } = {
  status: (_, { node }) => ({
    text: 'Switch it on, if the board can run it.',
    dts: override(node, 'status = "okay"'),
  }),
  'hw-not-set': (_, { hearing, point }) => {
    const supportedHw = versionFor(point, hearing.load.device.hwLevels);
    if (!supportedHw) return { text: 'Give each cell of its opp-supported-hw a bit.' };
    return {
      text: `The driver has to give a chip version, such as ${versionText(supportedHw)}.`,
      config: { supportedHw },
    };
  },
  'hw-mismatch': ({ masks, versions }, { node }) => ({
    text: 'It is meant for other chips. Only if this one is rated for it, add its version to the mask.',
    dts: override(
      node,
      supportedHwLine(masks.map((mask, at) => (mask & versions[at] ? mask : mask | versions[at]))),
    ),
  }),
  'hw-malformed': ({ versions }, { node }) => ({
    text: 'Give it an opp-supported-hw with one cell for each number of the chip version.',
    dts: override(node, supportedHwLine(versions)),
  }),
  regulator: mendRegulator,
  'required-unavailable': ({ required }) => ({ text: `Bring back ${required} first.` }),
  'required-missing': ({ required }) => ({
    text: required
      ? `Bring ${required} into its table, or require another OPP.`
      : 'Give every OPP the same number of required-opps.',
  }),
  duplicate: ({ other }) => ({
    text: `Nothing is missing, because ${other} is in the table. Remove the copy to quiet the log.`,
  }),
  conflict: ({ other }, patient) => ({
    text: `Remove ${patient.point.name}, or give it another frequency than ${other}.`,
    dts: removal(patient),
  }),
  'odd-pairs': () => ({ text: 'Give every frequency in operating-points its voltage.' }),
  'no-key': giveKey,
  'hz-size': mendFrequencies,
  'bandwidth-count': ({ property, paths }, patient) => {
    if (paths > 0) return { text: `Give ${property} one value for each path in the device's interconnects.` };
    const others = siblings(patient).filter(({ properties }) => properties.has(property));
    return {
      text: `Give the device its interconnects and the first OPP an ${property}, or remove that property throughout.`,
      dts: others.map((node) => override(node, `/delete-property/ ${property}`)).join('\n'),
    };
  },
  'voltage-missing': (_, patient) => giveVoltage(patient),
  'supply-size': mendSupplyCount,
};

function outcomeOf(point: Point, after: Map<string, Point>): string {
  if (point.status === 'lost') {
    const stillLost = [...after.values()].find(({ id, culprit }) => id === culprit);
    return stillLost?.reason
      ? `That is not enough, because ${stillLost.name} fails next: ${asClause(stillLost.reason)}`
      : 'With this change the table loads.';
  }
  const { status, reason } = after.get(point.id) ?? {};
  return reason ? `That alone leaves it ${status}: ${asClause(reason)}` : 'With this change it is available.';
}

/** The change that would bring an OPP back, and what the engine made of it. A lost table's is that of its culprit. */
export function fixFor(hearing: Hearing, point: Point): Fix | undefined {
  const { cause } = point;
  const remedy = cause && (REMEDIES[cause.kind] as Remedy<Cause['kind']> | undefined);
  if (!remedy) return undefined;
  const table = tableNodeOf(hearing);
  const { text, ...change } = remedy(cause, {
    hearing,
    point,
    node: table.children.get(point.name) ?? table,
  });
  // Removing a skipped OPP brings nothing back, so there is nothing to try.
  const isWorthTrying =
    (change.dts ?? change.config) && (cause.kind !== 'conflict' || point.status === 'lost');
  const after = isWorthTrying && hearing.trials.run(hearing.load, change);
  return {
    text: after ? `${text} ${outcomeOf(point, after)}` : text,
    ...(change.dts && { code: change.dts }),
  };
}
