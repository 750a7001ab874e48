import { cells, findNode, isExternal, lacksSource, type TreeNode } from '../../devicetree/tree.ts';
import { okayChildren, regulatorAt } from '../../engines/opp/board/discover.ts';
import type { Cause, Config, Point } from '../../engines/opp/index.ts';
import { hex } from '../../text/phrases.ts';
import { someOf } from './notes.ts';
import { versionText } from './settings.ts';
import { asClause, type Hearing, type Verdict } from './verdict.ts';

/** Overrules the engine where its answer rests on something that neither the files nor the user have told. */
type Doubt = (point: Point) => Verdict | undefined;

/** These are found before the chip version or the name is looked at. */
const EARLY_CAUSES: readonly Cause['kind'][] = ['no-key', 'hz-size', 'bandwidth-count'];
const MOST_NAMES_TRIED = 8;

const unknown = (reason: string, rule: string = 'unresolved-source'): Verdict => ({
  status: 'unknown',
  reason,
  rule,
});
const isEarly = ({ cause }: Point): boolean => !!cause && EARLY_CAUSES.includes(cause.kind);
const lowestBit = (mask: number): number => (mask & -mask) >>> 0;

export const tableNodeOf = ({ tree, load }: Hearing): TreeNode =>
  findNode(tree, load.device.table ?? '') as TreeNode;

function overrideDoubt(hearing: Hearing): Doubt {
  const { tree, load } = hearing;
  const { node, table } = load.device;
  const isKeyless = load.points.every(
    ({ hz, level, peakKBps }) => hz === null && level === null && !peakKBps.length,
  );
  const isElsewhere = lacksSource(tree) || !!table?.includes('/__overlay__') || (node === null && isKeyless);
  const isOverride =
    load.device.binding === 'v2' && isElsewhere && !tableNodeOf(hearing).properties.has('compatible');
  const reason =
    'Its table has no compatible here, so this is taken to change a table in a file that is missing.';
  return () => (isOverride ? unknown(reason) : undefined);
}

/** One wrong count is a slip. The same count throughout is a table for several supplies. */
function isForSeveralSupplies(table: TreeNode, property: string): boolean {
  const counts = okayChildren(table).flatMap((node) => cells(node, property)?.length ?? []);
  const [first] = counts;
  return (
    first > 1 &&
    first !== 3 &&
    counts.every((count) => count === first) &&
    (counts.length > 2 || first % 3 === 0)
  );
}

/** A table can fail for want of something that its device may well have, in a file that is missing. */
function deviceDoubt(hearing: Hearing): Doubt {
  const { tree, load, driver } = hearing;
  const node = load.device.node === null ? undefined : findNode(tree, load.device.node);
  const isUnseen =
    !node || isExternal(node) || lacksSource(tree) || tree.notes.some(({ kind }) => kind === 'reference');
  const cause = load.points.find(({ status }) => status === 'lost')?.cause;
  let needs: string | undefined;
  if (cause?.kind === 'bandwidth-count') needs = 'interconnects';
  if (cause?.kind === 'hz-size' && cause.bytes >= 16 && !load.config.clocks) needs = 'clocks';
  if (cause?.kind === 'supply-size' && driver.kernel !== '4.4' && driver.handsOverRegulator) {
    if (isForSeveralSupplies(tableNodeOf(hearing), cause.property)) needs = 'supplies';
  }
  const reason = `The table loads only if its device has the right ${needs}, and these files do not show them.`;
  return ({ status }) => (isUnseen && needs && status === 'lost' ? unknown(reason) : undefined);
}

/** The lowest chip version that selects an OPP. */
export function versionFor({ supportedHw }: Point, levels: number): number[] | undefined {
  for (let at = 0; supportedHw && levels > 0 && at < supportedHw.length; at += levels) {
    const group = supportedHw.slice(at, at + levels);
    if (group.every(Boolean)) return group.map(lowestBit);
  }
  return undefined;
}

function versionClause({ supportedHw }: Point, version: number[] | undefined, isOld: boolean): string {
  if (!supportedHw)
    return 'It has no opp-supported-hw, unlike others in its table, so it is kept only if the driver gives no chip version.';
  if (!version) return 'Its opp-supported-hw has a cell of 0, so no chip version selects it.';
  const masks = isOld ? supportedHw.slice(0, version.length) : supportedHw;
  const start = 'It depends on the chip version, which has not been given:';
  if (version.length > 1) {
    const group = masks.length > version.length ? 'one group of ' : '';
    return `${start} each number must share a bit with its cell of ${group}<${masks
      .slice(0, 32)
      .map((mask) => hex(mask))
      .join(' ')}>, as ${versionText(version)} does.`;
  }
  const all = masks.reduce((union, mask) => union | mask, 0);
  const bits = Array.from({ length: 32 }, (_, bit) => all & (1 << bit)).filter(Boolean);
  if (bits.length > 5)
    return `${start} any that shares a bit with ${hex(all)} selects it, such as ${hex(bits[0])}.`;
  return `${start} ${someOf(
    bits.map((bit) => hex(bit)),
    'or',
  )} selects it.`;
}

/** A loss that no name prevents is no matter of the name. */
function failsUnderEveryName({ load, trials }: Hearing): boolean {
  const culprit = load.points.find((point) => point.culprit)?.culprit;
  return (
    culprit !== undefined &&
    load.device.propNames
      .slice(0, MOST_NAMES_TRIED)
      .every((propName) => trials.run(load, { config: { propName } })?.get(culprit)?.culprit === culprit)
  );
}

function chipDoubt(hearing: Hearing): Doubt {
  const { plan, load, trials, driver } = hearing;
  const { hwLevels, propNames } = load.device;
  const isNameOpen = plan.lacksName && (plan.lacksVersion || !failsUnderEveryName(hearing));
  return (point) => {
    const names = isNameOpen ? point.namedVoltages.map(({ name }) => name) : [];
    const isForAnotherChip = point.cause?.kind.startsWith('hw-');
    const needsName =
      isNameOpen &&
      (point.status === 'lost' || (names.length > 0 && (plan.lacksVersion || !isForAnotherChip)));
    if (isEarly(point) || !(plan.lacksVersion || needsName)) return undefined;

    const supportedHw = plan.lacksVersion ? versionFor(point, hwLevels) : undefined;
    const sentences = plan.lacksVersion ? [versionClause(point, supportedHw, driver.kernel === '4.4')] : [];
    if (needsName) {
      const whose = names.length > 0 ? 'Its voltage' : 'Whether its table loads';
      const choices = someOf(names.length > 0 ? names : propNames, 'or');
      sentences.push(`${whose} depends on the speed-bin name, which has not been given: ${choices}.`);
    }
    const config: Config = {
      ...(supportedHw && { supportedHw }),
      ...(isNameOpen && { propName: names[0] ?? propNames[0] }),
    };
    const given = [supportedHw && versionText(supportedHw), config.propName].filter(Boolean).join(' and ');
    const tried =
      given && (supportedHw || !plan.lacksVersion) ? trials.run(load, { config })?.get(point.id) : undefined;
    // A fault that would show only once the chip is known is worth hearing of now.
    if (tried?.reason && !(tried.status === 'lost' && isDeviceFault(tried))) {
      sentences.push(`With ${given} it would be ${tried.status}: ${asClause(tried.reason)}`);
    }
    return {
      ...unknown(sentences.join(' '), plan.lacksVersion ? 'supported-hw' : 'named-voltages'),
      selectedBy: { ...(supportedHw && { supportedHw }), ...(names.length > 0 && { propNames: names }) },
    };
  };

  function isDeviceFault(tried: Point): boolean {
    return deviceDoubt({ ...hearing, load: { ...load, points: [tried] } })(tried) !== undefined;
  }
}

/** The regulators that the driver hands over. */
export function regulatorsOf({ tree, load }: Hearing): TreeNode[] {
  const handed = load.device.supplies.filter(({ name }) => load.config.supplies?.includes(name));
  return handed.flatMap(({ node }) => findNode(tree, node) ?? []);
}

function regulatorDoubt(hearing: Hearing): Doubt {
  const unseen = regulatorsOf(hearing).find(
    (node) =>
      regulatorAt(node).assumed &&
      (isExternal(node) ||
        [...node.properties.values()].some(({ name, unknowns }) => unknowns && name.endsWith('-microvolt'))),
  );
  return ({ status, cause }) => {
    const assumed =
      cause?.kind === 'regulator' && cause.regulator.assumed && cause.minUv <= cause.maxUv && cause.maxUv > 0;
    const name = assumed
      ? cause.regulator.name
      : unseen && status === 'available' && regulatorAt(unseen).name;
    return name
      ? unknown(`It depends on the voltages that ${name} can make, which these files do not give.`)
      : undefined;
  };
}

function requirementDoubt({ undecided }: Hearing): Doubt {
  return ({ cause }) =>
    cause && 'required' in cause && cause.required && undecided.has(cause.required)
      ? unknown(`It depends on ${cause.required}, whose own fate is unknown.`, 'required-opps')
      : undefined;
}

/** Gives a verdict of `unknown` for each OPP whose fate the engine's run cannot settle. */
export function doubtsOf(hearing: Hearing): Doubt {
  const doubts = [overrideDoubt, deviceDoubt, chipDoubt, requirementDoubt, regulatorDoubt].map((make) =>
    make(hearing),
  );
  return (point) => {
    if (point.status === 'unknown' || point.cause?.kind === 'status') return undefined;
    return doubts.reduce<Verdict | undefined>((verdict, doubt) => verdict ?? doubt(point), undefined);
  };
}
