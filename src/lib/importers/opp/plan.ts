import type { LogLine } from '../../engines/engine.ts';
import type { Config, DeviceInfo, Errno, Opp, Point } from '../../engines/opp/index.ts';
import type { Driver } from './settings.ts';

/** One driver binding to one device. */
export interface Probe {
  device: DeviceInfo;
  config: Config;
}

/** How one table is to be loaded. */
export interface Plan {
  users: DeviceInfo[];
  /** One for each device that reads the table for itself. */
  probes: Probe[];
  /** Devices that only join the `opp-shared` table of the first. */
  sharers: DeviceInfo[];
  /** Whether the table needs a chip version, or a name, that the user has not given. */
  lacksVersion: boolean;
  lacksName: boolean;
}

/** What the engine made of a probe. */
export interface Load extends Probe {
  errno: Errno | null;
  points: Point[];
  log: LogLine[];
}

const MOST_USERS_PROBED = 16;

/** Devices that are switched on come first, and of those the ones that name a regulator. */
const precedence = ({ okay, likely }: DeviceInfo): number => (okay ? 0 : 2) + (likely.supplies ? 0 : 1);

function usersByTable(devices: DeviceInfo[]): DeviceInfo[][] {
  const tables = new Map<string, DeviceInfo[]>();
  for (const device of devices) {
    if (!device.binding) continue;
    const key = device.binding + device.table;
    if (!tables.get(key)?.push(device)) tables.set(key, [device]);
  }
  return [...tables.values()].map((users) => users.sort((a, b) => precedence(a) - precedence(b)));
}

/** A chip version belongs to one driver, so it goes to the tables that it fits best. */
function versionTakers(devices: DeviceInfo[], version: number[]): Set<DeviceInfo> {
  const asking = devices.filter(({ hwLevels }) => hwLevels > 0);
  const fitting = asking.filter(({ hwLevels }) => hwLevels % version.length === 0);
  const cpus = devices.filter(({ node }) => /cpu/i.test(node ?? ''));
  return new Set([fitting, asking, cpus, devices].find((group) => group.length > 0));
}

function wiring(device: DeviceInfo, driver: Driver): Config {
  const { clocks } = device.likely;
  const supplies = driver.handsOverRegulator && device.likely.supplies;
  const isOld = driver.kernel === '4.4';
  return {
    ...(clocks?.length && !isOld && { clocks }),
    ...(supplies && { supplies: isOld ? supplies.slice(0, 1) : supplies }),
  };
}

/** The plans come in an order in which their tables can be loaded. */
export function planLoads(devices: DeviceInfo[], driver: Driver): Plan[] {
  const { supportedHw, propName } = driver;
  const takers = supportedHw ? versionTakers(devices, supportedHw) : new Set();
  return usersByTable(devices).map((users) => {
    const [first] = users;
    const hasNames = first.propNames.length > 0;
    const chip: Config = {
      ...(supportedHw && takers.has(first) && { supportedHw }),
      ...(propName && hasNames && { propName }),
    };
    const active = users.filter(({ okay }) => okay === first.okay).slice(0, MOST_USERS_PROBED);
    const readers = first.shared ? [first] : active;
    return {
      users,
      probes: readers.map((device) => ({ device, config: { ...chip, ...wiring(device, driver) } })),
      sharers: active.slice(readers.length),
      lacksVersion: first.hwLevels > 0 && supportedHw !== null && !chip.supportedHw,
      lacksName: hasNames && propName === undefined,
    };
  });
}

export function load(engine: Opp, probe: Probe): Load {
  const log: LogLine[] = [];
  engine.observe((step) => log.push(...(step.log ?? [])));
  const { errno } = engine.probe(probe.device.name, probe.config);
  return { ...probe, errno, points: engine.points(probe.device.name), log };
}
