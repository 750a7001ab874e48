import { hertz, scaled } from '../../text/phrases.ts';

/** `1325000` → `1.325 V`. */
export function volts(uv: number): string {
  return `${uv / 1e6} V`;
}

/** `1.1 V`, or `1.05 V to 1.2 V`. */
export function voltRange(minUv: number, maxUv: number): string {
  return minUv === maxUv ? volts(minUv) : `${volts(minUv)} to ${volts(maxUv)}`;
}

/** `1600000` → `1.6 GB/s`. */
export function bandwidth(kBps: number): string {
  return scaled(kBps, ['kB/s', 'MB/s', 'GB/s']);
}

/** What tells an OPP from its neighbours: its frequency, or else its bandwidth or its level. */
export function keyText(opp: { hz: number | null; peakKBps?: number[]; level: number | null }): string {
  if (opp.hz) return hertz(opp.hz);
  if (opp.peakKBps?.length) return bandwidth(opp.peakKBps[0]);
  return opp.level === null ? '0 Hz' : `level ${opp.level}`;
}
