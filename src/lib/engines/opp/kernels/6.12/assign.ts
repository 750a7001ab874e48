import { strings } from '../../../../devicetree/tree.ts';
import { Deferred } from '../../board/board.ts';
import type { Device } from '../../board/device.ts';
import { Consumer } from '../../board/hardware.ts';
import type { Errno } from '../../constants.ts';
import type { Assignment, Core } from '../../core.ts';
import * as story from '../../narration.ts';
import type { HeldTable } from './table.ts';

/** Gives a table a setting that it does not have yet. A failure leaves it as it was. */
export function assign(
  core: Core,
  device: Device,
  table: HeldTable,
  { setting, value }: Assignment,
): Errno | null {
  if (setting === 'supplies') return takeSupplies(core, device, table, value);
  if (setting === 'clocks') return takeClocks(core, device, table, value);
  Object.assign(table, { [setting]: value });
  return null;
}

function takeSupplies(
  { board, journal }: Core,
  device: Device,
  table: HeldTable,
  names: string[],
): Errno | null {
  const consumers: Consumer[] = [];
  for (const name of names) {
    const regulator = board.regulatorOf(device, name);
    if (!regulator)
      journal.error(`${device.name}: error -19: _opp_set_regulators: no regulator (${name}) found`);
    if (!regulator || regulator instanceof Deferred) {
      return story.sayNoSupply(journal, device, name, regulator !== undefined);
    }
    consumers.push(new Consumer(name, regulator, journal, true));
  }
  table.supplies = consumers;
  table.supplyCount = names.length;
  table.setsVoltage = names.length === 1;
  return null;
}

function takeClocks(
  { board, journal }: Core,
  device: Device,
  table: HeldTable,
  names: string[],
): Errno | null {
  const known = (device.node && strings(device.node, 'clock-names')) ?? [];
  let only: HeldTable['clock'];
  for (const name of names) {
    const clock = board.clockOf(device, known.indexOf(name));
    if (clock instanceof Deferred) {
      return journal.refuse('probe-defer', 'EPROBE_DEFER', () => `The clock ${name} has no driver yet`);
    }
    if (!clock) {
      journal.error(`${device.name}: error -2: _opp_set_clknames: Couldn't find clock with name: ${name}`);
      return journal.refuse(
        'several-clocks',
        'ENOENT',
        () => `The tree gives ${device.name} no clock ${name}`,
      );
    }
    if (names.length === 1) only = clock;
  }
  table.clocks = names;
  table.clock = only;
  return null;
}
