import {
  ERRNO,
  type SearchResult,
  type Opp,
  type OppInfo,
  type CallResult,
} from '../../../../src/lib/engines/opp/index.ts';

export type Args = Record<'dev' | 'name' | 'target', string> &
  Record<'hz' | 'uv' | 'min_uv' | 'max_uv' | 'level' | 'kBps' | 'index' | 'skip' | 'times', number> & {
    available: boolean;
    versions: number[];
    names: string[];
  };

export const ret = ({ errno }: CallResult, value = 0) => ({ ret: errno ? -ERRNO[errno] : value });

const read = (opp: Opp, found: OppInfo | null) => ({
  hz: opp.getFreq(found),
  uv: opp.getVoltage(found),
  turbo: opp.isTurbo(found),
  node: found?.node ?? undefined,
});

const found = (opp: Opp, result: SearchResult) => ({
  ...ret(result),
  opp: result.opp ? read(opp, result.opp) : undefined,
});

const unlessZero = (values: number[]) => (values.some(Boolean) ? values : undefined);

const row = (opp: OppInfo) => ({
  node: opp.node ?? undefined,
  hz: opp.hz,
  rates: opp.rates.length > 1 ? opp.rates : undefined,
  uv: opp.supplies.map(({ uv, minUv, maxUv }) => [uv, minUv, maxUv]),
  ua: unlessZero(opp.supplies.map(({ ua }) => ua)),
  uw: unlessZero(opp.supplies.map(({ uw }) => uw)),
  peak_kBps: unlessZero(opp.peakKBps),
  avg_kBps: unlessZero(opp.avgKBps),
  level: opp.level ?? undefined,
  latency_ns: opp.latencyNs || undefined,
  turbo: opp.turbo || undefined,
  suspend: opp.suspend || undefined,
  dynamic: opp.dynamic || undefined,
  available: opp.available,
});

export const OPS: Record<string, (opp: Opp, args: Args) => object | void> = {
  of_add_table: (opp, { dev }) => ret(opp.ofAddTable(dev)),
  of_remove_table: (opp, { dev }) => opp.ofRemoveTable(dev),
  add: (opp, { dev, hz, uv }) => ret(opp.add(dev, hz, uv)),
  remove: (opp, { dev, hz }) => opp.remove(dev, hz),
  enable: (opp, { dev, hz }) => ret(opp.enable(dev, hz)),
  disable: (opp, { dev, hz }) => ret(opp.disable(dev, hz)),
  find_exact: (opp, { dev, hz, available }) => found(opp, opp.findFreqExact(dev, hz, available)),
  find_ceil: (opp, { dev, hz }) => found(opp, opp.findFreqCeil(dev, hz)),
  find_floor: (opp, { dev, hz }) => found(opp, opp.findFreqFloor(dev, hz)),
  find_level_exact: (opp, { dev, level }) => found(opp, opp.findLevelExact(dev, level)),
  find_level_ceil: (opp, { dev, level }) => found(opp, opp.findLevelCeil(dev, level)),
  find_level_floor: (opp, { dev, level }) => found(opp, opp.findLevelFloor(dev, level)),
  find_bw_ceil: (opp, { dev, kBps, index }) => found(opp, opp.findBwCeil(dev, kBps, index)),
  find_bw_floor: (opp, { dev, kBps, index }) => found(opp, opp.findBwFloor(dev, kBps, index)),
  read_null_opp: (opp) => ({ opp: read(opp, null) }),
  count(opp, { dev }) {
    const result = opp.getOppCount(dev);
    return ret(result, result.count);
  },
  clock_latency: (opp, { dev }) => ({ ret: opp.getMaxClockLatency(dev) }),
  volt_latency: (opp, { dev }) => ({ ret: opp.getMaxVoltLatency(dev) }),
  transition_latency: (opp, { dev }) => ({ ret: opp.getMaxTransitionLatency(dev) }),
  suspend_freq: (opp, { dev }) => ({ ret: opp.getSuspendOppFreq(dev) }),
  set_rate: (opp, { dev, hz }) => ret(opp.setRate(dev, hz)),
  set_level: (opp, { dev, level }) => ret(opp.setLevel(dev, level)),
  set_supported_hw: (opp, { dev, versions }) => ret(opp.setSupportedHw(dev, versions)),
  set_prop_name: (opp, { dev, name }) => ret(opp.setPropName(dev, name)),
  set_supplies: (opp, { dev, names }) => ret(opp.setSupplies(dev, names)),
  set_clocks: (opp, { dev, names }) => ret(opp.setClocks(dev, names)),
  put_supported_hw: (opp, { dev }) => opp.putSupportedHw(dev),
  put_prop_name: (opp, { dev }) => opp.putPropName(dev),
  put_supplies: (opp, { dev }) => opp.putSupplies(dev),
  register_notifier: (opp, { dev }) => ret(opp.registerNotifier(dev)),
  adjust_voltage: (opp, { dev, hz, uv, min_uv, max_uv }) =>
    ret(opp.adjustVoltage(dev, hz, { uv, minUv: min_uv, maxUv: max_uv })),
  fail: (opp, { target, skip, times }) => opp.fail(target, { skip, times }),
  table(opp, { dev }) {
    const table = opp.getOppTable(dev);
    return table.errno ? ret(table) : { ret: 0, devices: table.devices.sort(), opps: table.opps.map(row) };
  },
};
