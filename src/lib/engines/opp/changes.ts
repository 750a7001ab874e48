import { hertz } from '../../text/phrases.ts';
import type { Config, Device } from './board/device.ts';
import type { Errno } from './constants.ts';
import { type Assignment, type Core, nameOf } from './core.ts';
import type { TableCall } from './kernels/traits.ts';
import { findTable } from './queries.ts';
import type { Entry, Setting, Supply, Table } from './table.ts';
import { volts } from './units.ts';

export function load(core: Core, device: Device): Errno | null {
  const errno = core.load(device);
  if (!errno) device.loads++;
  return errno;
}

export function unload(core: Core, device: Device | null): void {
  const table = findTable(core, device, 'unload', 'does nothing');
  if (!device) return;
  device.loads = Math.max(0, device.loads - 1);
  if (typeof table !== 'string') core.unload(device, table);
}

/** Does what drivers do when they bind, after unbinding those that were using the device's table. */
export function probe(core: Core, device: Device, config: Config): Errno | null {
  if (device.info.shared && device.loads === 0 && device.source?.users.some((user) => user.loads > 0)) {
    return load(core, device);
  }
  const old = core.tableOf(device);
  const sharers = [...new Set(old?.devices)].filter((other) => other !== device && other.loads > 0);
  if (old && device.loads > 0) {
    for (const user of [...sharers, device]) while (user.loads > 0) unload(core, user);
  }
  if (old && core.tables.has(old) && old.devices.every((user) => user.loads === 0)) core.putAll(old);
  for (const [setting, value] of Object.entries(config)) {
    const errno = core.set(device, { setting, value } as Assignment);
    if (errno) return errno;
  }
  const errno = load(core, device);
  if (!errno) for (const sharer of sharers) if (sharer.loads === 0) load(core, sharer);
  return errno;
}

export function put(core: Core, device: Device | null, setting: Setting): void {
  const table = findTable(core, device, 'put', 'does nothing');
  if (device && typeof table !== 'string') core.put(device, table, setting);
}

export function remove(core: Core, device: Device | null, hz: number): void {
  const table = findTable(core, device, 'other', 'does nothing');
  if (typeof table === 'string') return;
  const isAmbiguous = core.lacksSingleClock(table);
  const entry = isAmbiguous ? undefined : table.withHz(hz);
  if (entry) return core.remove(table, entry);
  if (isAmbiguous)
    return core.journal.say(
      'several-clocks',
      'error',
      () => 'The table has several clocks, so nothing is removed.',
    );
  core.journal.warn(`${device?.name}: dev_pm_opp_remove: Couldn't find OPP with freq: ${hz}`);
  core.journal.say('remove', 'warning', () => `No OPP has exactly ${hertz(hz)}, so nothing is removed.`);
}

/** Runs `change` on the first OPP with a frequency, available or not. */
function changing(
  core: Core,
  device: Device | null,
  call: TableCall,
  hz: number,
  change: (table: Table, entry: Entry) => void,
): Errno | null {
  const table = findTable(core, device, call);
  if (typeof table === 'string') return table;
  if (core.lacksSingleClock(table)) return core.refuseSeveralClocks();
  const entry = table.withHz(hz);
  const rule = call === 'adjust' ? 'adjust-voltage' : 'availability';
  if (!entry) return core.journal.refuse(rule, 'ENODEV', () => `No OPP has exactly ${hertz(hz)}`);
  change(table, entry);
  return null;
}

export function setAvailability(
  core: Core,
  device: Device | null,
  hz: number,
  available: boolean,
): Errno | null {
  return changing(core, device, 'availability', hz, (table, entry) => {
    const detail = { kind: 'point', point: entry.id } as const;
    if (entry.isAvailable === available) {
      const text = (): string =>
        `Nothing changes, because ${nameOf(entry)} is ${available ? '' : 'un'}available already.`;
      return core.journal.say('availability', 'neutral', text, detail);
    }
    const overrules = entry.off?.kind === 'regulator';
    entry.off = available ? undefined : { kind: 'disabled' };
    if (core.traits.copiesOnToggle && table.suspend?.entry === entry) table.suspend.isFreed = true;
    const effect = overrules
      ? 'the regulator cannot make its voltage, but nobody asks it again'
      : available
        ? 'searches can find it again'
        : 'it stays in the table, but searches pass over it';
    const text = (): string =>
      `The driver ${available ? 'enables' : 'disables'} ${nameOf(entry)}: ${effect}.`;
    core.journal.say('availability', overrules ? 'warning' : 'neutral', text, detail);
    core.announce(table, available ? 'enable' : 'disable', entry);
  });
}

export function adjustVoltage(
  core: Core,
  device: Device | null,
  hz: number,
  voltage: Pick<Supply, 'uv' | 'minUv' | 'maxUv'>,
): Errno | null {
  return changing(core, device, 'adjust', hz, (table, entry) => {
    const { uv: before } = entry.supplies[0];
    const isSame = before === voltage.uv;
    if (!isSame) Object.assign(entry.supplies[0], voltage);
    const text = (): string =>
      isSame
        ? `The target of ${nameOf(entry)} is ${volts(before)} already, so not even its limits change.`
        : `The voltage of ${nameOf(entry)} changes from ${volts(before)} to ${volts(voltage.uv)}, in the table only.`;
    core.journal.say('adjust-voltage', 'neutral', text, { kind: 'point', point: entry.id });
    if (!isSame) core.announce(table, 'adjust_voltage', entry);
  });
}

export function registerNotifier(core: Core, device: Device | null): Errno | null {
  const table = findTable(core, device, 'other');
  if (typeof table === 'string') return table;
  table.notifiers.push(device as Device);
  core.journal.say(
    'notifiers',
    'neutral',
    () => `A notifier now listens to the table of ${device?.name}, for as long as that table lives.`,
  );
  return null;
}
