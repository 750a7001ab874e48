// The tree does not say what a driver hands to the OPP core, so this is a guess.
import { pathOf, strings, type TreeNode } from '../../../devicetree/tree.ts';
import type { Device, DeviceInfo } from './device.ts';

const LIKELIEST_SUPPLIES = ['cpu', 'cpu0', 'proc', 'mali', 'vdd', 'arm', 'center', 'core', 'sram', 'vbb'];

/** These feed a card or a port, and not the device itself. */
const OUTWARD_SUPPLIES = ['vmmc', 'vqmmc', 'vbus'];

function rank(supply: string): number {
  const at = LIKELIEST_SUPPLIES.indexOf(supply);
  return at < 0 ? LIKELIEST_SUPPLIES.length : at;
}

export const byLikelihood = (a: string, b: string): number => rank(a) - rank(b);

/** `supplies` are the node's, the likeliest first. */
export function likelyConfig(
  { source, written }: Device,
  node: TreeNode,
  supplies: string[],
): DeviceInfo['likely'] {
  const firstOpp = source?.firstOpp?.properties;
  // Then the voltage is the power domain's. A CPU may have a regulator of its own besides.
  const isDomainFed =
    node.properties.has('power-domains') && firstOpp?.has('required-opps') && !/cpu/i.test(pathOf(node));
  const own = isDomainFed ? [] : supplies.filter((name) => !OUTWARD_SUPPLIES.includes(name));
  const wanted = source?.supplyCount ?? Math.min(1, written.length);
  const clocks = (firstOpp?.get('opp-hz')?.value.length ?? 0) >= 16 && strings(node, 'clock-names');
  return {
    ...(wanted > 0 && wanted <= own.length && { supplies: own.slice(0, wanted) }),
    ...(clocks && { clocks }),
  };
}
