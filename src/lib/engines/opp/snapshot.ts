import type { KernelVersion } from '../engine.ts';
import type { Config, Device, DeviceInfo } from './board/device.ts';
import { Clock, type ClockInfo, type Fault, type Regulator, type RegulatorInfo } from './board/hardware.ts';
import type { Core } from './core.ts';
import type { PastWrite } from './journal.ts';
import { copied, type Point, pointsOf } from './points.ts';
import type { Table } from './table.ts';

/** A stand-in clock as it is now. */
export interface ClockState extends ClockInfo {
  fault: Fault;
}

/** A stand-in regulator as it is now. */
export interface RegulatorState extends RegulatorInfo {
  /** Whether the OPP core has switched it on. */
  enabled: boolean;
  fault: Fault;
}

/** A table in the kernel's memory. */
export interface TableState {
  config: Config;
  /** What keeps it alive, in words. */
  keepers: string[];
  /** The `id` of the OPP that the device runs at. */
  current: string | null;
  clockLatencyNs: number;
  notifiers: number;
}

/** The OPPs of one device, or of several that see the same. */
export interface TableView {
  /** What the tree says about the first of the devices. */
  device: DeviceInfo;
  devices: string[];
  /** Null while the kernel has no table for them. */
  table: TableState | null;
  points: Point[];
  clock: ClockState | null;
  /** The first supply of the table, or else the one that the driver would most likely hand over. */
  regulator: RegulatorState | null;
}

/** The whole board, as the widgets draw it. */
export interface OppSnapshot {
  kernel: KernelVersion;
  views: TableView[];
  /** The device of the latest call. */
  device: string | null;
  /** The latest writes to the hardware, oldest first. */
  writes: PastWrite[];
}

export const clockState = ({ info, fault }: Clock): ClockState => ({ ...info, fault: { ...fault } });

export const regulatorState = ({ info, fault, users }: Regulator): RegulatorState => ({
  ...info,
  enabled: users > 0,
  fault: { ...fault },
});

function stateOf(core: Core, table: Table): TableState {
  const { supportedHw, propName, supplies, clocks } = table;
  return {
    config: copied({ supportedHw, propName, clocks, supplies: supplies?.map(({ name }) => name) }),
    keepers: core.keepers(table),
    current: table.current?.table ? table.current.id : null,
    clockLatencyNs: table.clockLatencyNs,
    notifiers: table.notifiers.length,
  };
}

function viewOf(core: Core, device: Device, table: Table | undefined): TableView {
  const { board } = core;
  const clock = table?.clock ?? board.clockOf(device);
  const regulator = table?.supplies?.[0].regulator ?? board.regulators.get(device.info.supplies[0]?.node);
  return {
    device: copied(device.info),
    devices: [],
    table: table ? stateOf(core, table) : null,
    points: pointsOf(device, table),
    clock: clock instanceof Clock ? clockState(clock) : null,
    regulator: regulator ? regulatorState(regulator) : null,
  };
}

export function snapshotOf(core: Core, latest: Device | undefined): OppSnapshot {
  const views = new Map<unknown, TableView>();
  for (const device of core.board.devices.values()) {
    const table = core.tableOf(device);
    // Devices that have no table yet, but will share one, are shown together.
    const key = table ?? device.reading ?? (device.info.shared ? device.tableNode : device);
    const view = views.get(key) ?? viewOf(core, device, table);
    views.set(key, view);
    view.devices.push(device.name);
  }
  return {
    kernel: core.traits.version,
    views: [...views.values()],
    device: latest?.name ?? null,
    writes: core.journal.writes.map((write) => ({ ...write })),
  };
}
