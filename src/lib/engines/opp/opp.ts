import type { Note } from '../../devicetree/tree.ts';
import { counted, listed } from '../../text/phrases.ts';
import { asBoolean, asFields, asInteger, asString } from '../arguments.ts';
import { Engine, Narrator, type Step } from '../engine.ts';
import { byName, named } from './board/board.ts';
import type { Config, Device, DeviceInfo } from './board/device.ts';
import type { Clock, Fault, Regulator } from './board/hardware.ts';
import { asAmount, asCell, asConfig, asSetup, asSome, type OppOptions } from './board/options.ts';
import * as changes from './changes.ts';
import type { Errno } from './constants.ts';
import type { Core } from './core.ts';
import type { OppDetail } from './detail.ts';
import { Crash, Journal } from './journal.ts';
import { moveTo } from './kernels/6.12/rate.ts';
import type { HeldTable } from './kernels/6.12/table.ts';
import { coreFor, newer } from './kernels/index.ts';
import { copied, infoOf, type OppInfo, type Point, pointsOf } from './points.ts';
import * as queries from './queries.ts';
import type { CallResult, SearchResult } from './results.ts';
import { type OppNarrator, RULES } from './rules.ts';
import * as snapshots from './snapshot.ts';
import type { Table } from './table.ts';
import { voltRange } from './units.ts';

/** A device's name, or null for a null pointer. */
export type DeviceName = string | null;

const OPP_FIELDS = [
  ...(['node', 'hz', 'uv', 'available', 'turbo', 'suspend', 'dynamic', 'level', 'latencyNs'] as const),
  ...(['rates', 'supplies', 'peakKBps', 'avgKBps'] as const),
];

/**
 * The OPP core of Linux 4.4 or 6.12, on a board made from a device tree. Frequencies are in Hz, voltages in µV.
 *
 * @example
 * const opp = new Opp();
 * opp.add('cpu0', 600_000_000, 1_100_000);
 * opp.add('cpu0', 1_000_000_000, 1_325_000);
 * opp.findFreqCeil('cpu0', 700_000_000).opp?.hz; // 1_000_000_000
 */
export class Opp extends Engine<snapshots.OppSnapshot, OppDetail> {
  readonly #narrator: OppNarrator;
  readonly #core: Core;
  #latest: Device | undefined = undefined;

  /** Reads the tree and finds its devices, clocks and regulators. No table is loaded yet. */
  constructor(options: OppOptions = {}) {
    const narrator: OppNarrator = new Narrator(RULES);
    super(narrator);
    const { version, board } = asSetup(options);
    this.#narrator = narrator;
    this.#core = coreFor(version, board, new Journal(narrator));
  }

  /**
   * Does what a driver does when it binds: makes each setting of `config`, then loads the table. If the device is
   * bound already it is unbound first, and the devices that share its table are bound again afterwards.
   * A device that finds its `opp-shared` table loaded by another only joins it, and `config` is not used.
   */
  probe(device: string, config: Config = {}): CallResult {
    const checked = asConfig('config', config);
    if (checked.clocks) newer(this.#core, 'list of clocks');
    if (checked.supplies) this.#checkSupplies(checked.supplies);
    return this.#run(() => changes.probe(this.#core, this.#device(device), checked));
  }

  /** Reads the device's OPPs from the tree (`dev_pm_opp_of_add_table`). */
  ofAddTable(device: string): CallResult {
    return this.#run(() => changes.load(this.#core, this.#device(device)));
  }

  /** Undoes one `ofAddTable` (`dev_pm_opp_of_remove_table`). */
  ofRemoveTable(device: DeviceName): void {
    changes.unload(this.#core, this.#deviceOrNull(device));
  }

  /** Adds a dynamic OPP (`dev_pm_opp_add`). */
  add(device: string, hz: number, uv: number): CallResult {
    const checked = [asAmount('hz', hz), asCell('uv', uv)] as const;
    return this.#run(() => this.#core.add(this.#device(device), ...checked));
  }

  /** Removes the first OPP with this frequency, static or dynamic (`dev_pm_opp_remove`). */
  remove(device: DeviceName, hz: number): void {
    asAmount('hz', hz);
    changes.remove(this.#core, this.#deviceOrNull(device), hz);
  }

  /** Makes an OPP available, without asking the regulator (`dev_pm_opp_enable`). */
  enable(device: DeviceName, hz: number): CallResult {
    asAmount('hz', hz);
    return { errno: changes.setAvailability(this.#core, this.#deviceOrNull(device), hz, true) };
  }

  /** Makes an OPP unavailable. It stays in the table (`dev_pm_opp_disable`). */
  disable(device: DeviceName, hz: number): CallResult {
    asAmount('hz', hz);
    return { errno: changes.setAvailability(this.#core, this.#deviceOrNull(device), hz, false) };
  }

  /** Replaces an OPP's voltage; the limits default to `uv` (`dev_pm_opp_adjust_voltage`). Linux 6.12 only. */
  adjustVoltage(
    device: DeviceName,
    hz: number,
    voltage: { uv: number; minUv?: number; maxUv?: number },
  ): CallResult {
    const { uv, minUv = uv, maxUv = uv } = asFields('voltage', voltage, ['uv', 'minUv', 'maxUv']);
    const checked = { uv: asCell('uv', uv), minUv: asCell('minUv', minUv), maxUv: asCell('maxUv', maxUv) };
    asAmount('hz', hz);
    const core = newer(this.#core, 'adjustVoltage');
    return { errno: changes.adjustVoltage(core, this.#deviceOrNull(device), hz, checked) };
  }

  /** The OPP with exactly this frequency and this availability (`dev_pm_opp_find_freq_exact`). */
  findFreqExact(device: DeviceName, hz: number, available: boolean = true): SearchResult {
    return this.#find(device, {
      by: 'hz',
      match: 'exact',
      value: hz,
      available: asBoolean('available', available),
    });
  }

  /** The slowest available OPP at or above a frequency (`dev_pm_opp_find_freq_ceil`). */
  findFreqCeil(device: DeviceName, hz: number): SearchResult {
    return this.#find(device, { by: 'hz', match: 'ceil', value: hz });
  }

  /** The fastest available OPP at or below a frequency (`dev_pm_opp_find_freq_floor`). */
  findFreqFloor(device: DeviceName, hz: number): SearchResult {
    return this.#find(device, { by: 'hz', match: 'floor', value: hz });
  }

  /** The first available OPP with this level (`dev_pm_opp_find_level_exact`). Linux 6.12 only. */
  findLevelExact(device: DeviceName, level: number): SearchResult {
    return this.#find(device, { by: 'level', match: 'exact', value: level });
  }

  /** The first available OPP at or above a level (`dev_pm_opp_find_level_ceil`). Linux 6.12 only. */
  findLevelCeil(device: DeviceName, level: number): SearchResult {
    return this.#find(device, { by: 'level', match: 'ceil', value: level });
  }

  /** The last available OPP before the first above a level (`dev_pm_opp_find_level_floor`). Linux 6.12 only. */
  findLevelFloor(device: DeviceName, level: number): SearchResult {
    return this.#find(device, { by: 'level', match: 'floor', value: level });
  }

  /** The first available OPP at or above a peak bandwidth (`dev_pm_opp_find_bw_ceil`). Linux 6.12 only. */
  findBwCeil(device: DeviceName, kBps: number, path: number = 0): SearchResult {
    return this.#find(device, { by: 'kBps', match: 'ceil', value: kBps, path: asCell('path', path) });
  }

  /** The last available OPP before the first above a peak bandwidth (`dev_pm_opp_find_bw_floor`). Linux 6.12 only. */
  findBwFloor(device: DeviceName, kBps: number, path: number = 0): SearchResult {
    return this.#find(device, { by: 'kBps', match: 'floor', value: kBps, path: asCell('path', path) });
  }

  /** A found OPP's frequency (`dev_pm_opp_get_freq`). Linux 4.4 gives 0 for an unavailable one. */
  getFreq(opp: OppInfo | null): number {
    return this.#get(opp, 'hz');
  }

  /** A found OPP's target voltage (`dev_pm_opp_get_voltage`). */
  getVoltage(opp: OppInfo | null): number {
    return this.#get(opp, 'uv');
  }

  /** Whether a found OPP has `turbo-mode` (`dev_pm_opp_is_turbo`). False for an unavailable one. */
  isTurbo(opp: OppInfo | null): boolean {
    return this.#get(opp, 'turbo') !== 0;
  }

  /** How many OPPs are available (`dev_pm_opp_get_opp_count`). */
  getOppCount(device: DeviceName): { errno: Errno | null; count: number } {
    const count = queries.count(this.#core, this.#deviceOrNull(device));
    return typeof count === 'string' ? { errno: count, count: 0 } : { errno: null, count };
  }

  /** The device's table: who shares it, and its OPPs in order (`dev_pm_opp_get_opp_table`). */
  getOppTable(device: DeviceName): { errno: Errno | null; devices: string[]; opps: OppInfo[] } {
    const table = queries.findTable(this.#core, this.#deviceOrNull(device), 'other');
    if (typeof table === 'string') return { errno: table, devices: [], opps: [] };
    const devices = table.devices.map(({ name }) => name);
    const text = (): string => `The table of ${listed(devices)} has ${counted(table.size, 'OPP')}.`;
    this.#core.journal.say('sorted-table', 'neutral', text);
    return { errno: null, devices, opps: table.entries.map((entry) => infoOf(entry, table)) };
  }

  /** The longest time that the clock needs for a change, in ns (`dev_pm_opp_get_max_clock_latency`). */
  getMaxClockLatency(device: DeviceName): number {
    return queries.clockLatency(this.#core, this.#deviceOrNull(device));
  }

  /** The longest time that the supplies need for a change, in ns (`dev_pm_opp_get_max_volt_latency`). */
  getMaxVoltLatency(device: DeviceName): number {
    return queries.voltLatency(this.#core, this.#deviceOrNull(device));
  }

  /** The sum of the voltage and clock latencies, in ns (`dev_pm_opp_get_max_transition_latency`). */
  getMaxTransitionLatency(device: DeviceName): number {
    return this.getMaxVoltLatency(device) + this.getMaxClockLatency(device);
  }

  /**
   * The frequency to suspend at, or 0 (`dev_pm_opp_get_suspend_opp_freq`; on 4.4, `dev_pm_opp_get_suspend_opp`).
   * Null where a real kernel would read freed memory.
   */
  getSuspendOppFreq(device: DeviceName): number | null {
    return queries.suspendFrequency(this.#core, this.#deviceOrNull(device));
  }

  /** Changes the clock and the voltage, in a safe order (`dev_pm_opp_set_rate`). */
  setRate(device: DeviceName, hz: number): CallResult {
    asAmount('hz', hz);
    const user = this.#deviceOrNull(device);
    this.#core.journal.changes++;
    const table = queries.findTable(this.#core, user, 'setRate');
    return this.#run(() =>
      typeof table === 'string' ? table : this.#core.setRate(user as Device, table, hz),
    );
  }

  /** Goes to the OPP with this level (`dev_pm_opp_find_level_exact`, then `dev_pm_opp_set_opp`). Linux 6.12 only. */
  setLevel(device: DeviceName, level: number): CallResult {
    const core = newer(this.#core, 'levels');
    const value = asCell('level', level);
    const user = this.#deviceOrNull(device);
    core.journal.changes++;
    const entry = queries.search(core, user, { by: 'level', match: 'exact', value });
    if (typeof entry === 'string') return { errno: entry };
    return this.#run(() => moveTo(core, user as Device, entry.table as HeldTable, entry, entry.hz, false));
  }

  /** Gives the chip version that `opp-supported-hw` must match (`dev_pm_opp_set_supported_hw`). */
  setSupportedHw(device: string, versions: number[]): CallResult {
    const value = asSome('versions', versions, asCell);
    return { errno: this.#core.set(this.#device(device), { setting: 'supportedHw', value }) };
  }

  /** Makes `opp-microvolt-NAME` count where a node has it (`dev_pm_opp_set_prop_name`). */
  setPropName(device: string, name: string): CallResult {
    const value = asString('name', name);
    return { errno: this.#core.set(this.#device(device), { setting: 'propName', value }) };
  }

  /** Hands over the regulator behind each `NAME-supply` (`dev_pm_opp_set_regulators`; on 4.4 one, `dev_pm_opp_set_supply`). */
  setSupplies(device: string, names: string[]): CallResult {
    const value = this.#checkSupplies(asSome('names', names, asString));
    return { errno: this.#core.set(this.#device(device), { setting: 'supplies', value }) };
  }

  /** Names the clocks that each `opp-hz` has a value for (`dev_pm_opp_set_config`). Linux 6.12 only. */
  setClocks(device: string, names: string[]): CallResult {
    const value = asSome('names', names, asString);
    return { errno: newer(this.#core, 'setClocks').set(this.#device(device), { setting: 'clocks', value }) };
  }

  /** Undoes `setSupportedHw` (`dev_pm_opp_put_supported_hw`). */
  putSupportedHw(device: DeviceName): void {
    changes.put(this.#core, this.#deviceOrNull(device), 'supportedHw');
  }

  /** Undoes `setPropName` (`dev_pm_opp_put_prop_name`). */
  putPropName(device: DeviceName): void {
    changes.put(this.#core, this.#deviceOrNull(device), 'propName');
  }

  /** Undoes `setSupplies` (`dev_pm_opp_put_regulators`; on 4.4, `dev_pm_opp_put_supply`). */
  putSupplies(device: DeviceName): void {
    changes.put(this.#core, this.#deviceOrNull(device), 'supplies');
  }

  /** Listens to the device's table; each event is a step (`dev_pm_opp_register_notifier`; on 4.4, `dev_pm_opp_get_notifier`). */
  registerNotifier(device: DeviceName): CallResult {
    return { errno: changes.registerNotifier(this.#core, this.#deviceOrNull(device)) };
  }

  /** Arms a fault in a clock or a regulator: `skip` writes pass (default 0), then `times` fail (default 1). */
  fail(target: string, fault: Partial<Fault> = {}): void {
    const { board, journal } = this.#core;
    const given = asFields('fault', fault, ['skip', 'times']);
    const [skip, times] = [asCell('skip', given.skip ?? 0), asCell('times', given.times ?? 1)];
    const parts = byName<Clock | Regulator>([...board.clocks.values(), ...board.regulators.values()]);
    named('clock or regulator', target, parts).fault = { skip, times };
    const when = skip > 0 ? `After ${counted(skip, 'good write')}, the` : 'The';
    journal.say('injected-fault', 'warning', () =>
      times > 0
        ? `${when} next ${counted(times, 'write')} to ${target} will fail.`
        : `No write to ${target} will fail.`,
    );
  }

  /** Changes a regulator's limits, as an edit of the tree would. OPPs that are in a table are not checked again. */
  limitRegulator(regulator: string, limits: { minUv?: number; maxUv?: number }): void {
    const { info } = this.#regulator(regulator);
    const given = asFields('limits', limits, ['minUv', 'maxUv']);
    const minUv = asCell('minUv', given.minUv ?? info.minUv);
    const maxUv = asInteger('maxUv', given.maxUv ?? info.maxUv, minUv, 0xffffffff);
    Object.assign(info, { minUv, maxUv, uv: Math.min(maxUv, Math.max(minUv, info.uv)) });
    delete info.assumed;
    const text = (): string => `The regulator ${info.name} now makes ${voltRange(minUv, maxUv)}.`;
    this.#core.journal.say('stand-in-regulator', 'neutral', text);
  }

  /** What the tree says about each device, in an order in which their tables can be loaded. */
  devices(): DeviceInfo[] {
    return [...this.#core.board.devices.values()].map(({ info }) => copied(info));
  }

  /** Every OPP that the tree or a driver has given the device, each with its fate and the reason. */
  points(device: string): Point[] {
    const user = named('device', device, this.#core.board.devices);
    return pointsOf(user, this.#core.tableOf(user));
  }

  /** A stand-in clock as it is now. */
  clock(name: string): snapshots.ClockState {
    return snapshots.clockState(named('clock', name, byName(this.#core.board.clocks.values())));
  }

  /** A stand-in regulator as it is now. */
  regulator(name: string): snapshots.RegulatorState {
    return snapshots.regulatorState(this.#regulator(name));
  }

  /** What had to be assumed to read the source: missing includes, unknown macros and the like. */
  assumptions(): Note[] {
    return copied(this.#core.board.tree.notes);
  }

  introduce(): Step<OppDetail> {
    const { board, traits } = this.#core;
    const names = [...board.devices.keys()];
    const devices = names.length > 0 && names.length <= 4 ? listed(names) : counted(names.length, 'device');
    const text = `Linux ${traits.version} starts on a board with ${devices}. No driver has made an OPP table yet.`;
    return this.#narrator.complete({ rule: 'board', text });
  }

  snapshot(): snapshots.OppSnapshot {
    return snapshots.snapshotOf(this.#core, this.#latest);
  }

  #device(name: unknown): Device {
    return (this.#latest = named('device', name, this.#core.board.devices));
  }

  #deviceOrNull(name: unknown): Device | null {
    return name === null ? null : this.#device(name);
  }

  #regulator(name: unknown): Regulator {
    return named('regulator', name, byName(this.#core.board.regulators.values()));
  }

  #checkSupplies(names: string[]): string[] {
    if (names.length > 1) newer(this.#core, 'tables with several supplies');
    return names;
  }

  #run(call: () => Errno | null): CallResult {
    const { journal } = this.#core;
    journal.undefinedBehaviour = undefined;
    let errno: Errno | null = null;
    try {
      errno = call();
    } catch (error) {
      if (!(error instanceof Crash)) throw error;
    }
    const { undefinedBehaviour } = journal as Journal;
    return undefinedBehaviour ? { errno, undefinedBehaviour } : { errno };
  }

  #find(device: unknown, search: queries.Search): SearchResult {
    if (search.by !== 'hz') newer(this.#core, 'search by level or bandwidth');
    asAmount(search.by, search.value);
    const entry = queries.search(this.#core, this.#deviceOrNull(device), search);
    if (typeof entry === 'string') return { errno: entry, opp: null };
    return { errno: null, opp: infoOf(entry, entry.table as Table) };
  }

  #get(opp: unknown, field: 'hz' | 'uv' | 'turbo'): number {
    const given = opp === null ? null : asFields('opp', opp, OPP_FIELDS);
    const checked = given && {
      hz: asInteger('opp.hz', given.hz, 0, 2 ** 64),
      uv: asCell('opp.uv', given.uv),
      turbo: asBoolean('opp.turbo', given.turbo),
      available: asBoolean('opp.available', given.available),
    };
    return queries.get(this.#core, checked, field);
  }
}
