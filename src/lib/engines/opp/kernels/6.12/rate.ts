import { hertz } from '../../../../text/phrases.ts';
import type { Device } from '../../board/device.ts';
import type { Errno } from '../../constants.ts';
import { code, type Journal } from '../../journal.ts';
import * as story from '../../narration.ts';
import { compareKeys, type Entry } from '../../table.ts';
import { bandwidth } from '../../units.ts';
import type { Core612 } from './core.ts';
import type { HeldTable } from './table.ts';

/** Votes for an OPP's bandwidth on every path, or for none. */
export function setPeaks(journal: Journal, table: HeldTable, entry: Entry | undefined): null {
  for (let path = 0; path < table.paths; path++) {
    const [from, value] = [table.lastPeakKBps[path] ?? 0, entry?.peakKBps[path] ?? 0];
    table.lastPeakKBps[path] = value;
    const text = (): string => `Interconnect path ${path} is asked for a peak of ${bandwidth(value)}.`;
    journal.wrote({ target: 'icc', what: 'set_peak', value, errno: null }, from, 'bandwidth', text);
  }
  return null;
}

function setClock(journal: Journal, device: Device, table: HeldTable, hz: number): Errno | null {
  if (!table.clock) return null;
  const errno = table.clock.set(journal, hz);
  if (errno)
    journal.error(`${device.name}: _opp_config_clk_single: failed to set clock rate: ${code(errno)}`);
  else table.lastRate = hz;
  return errno;
}

function setVoltage(journal: Journal, { name }: Device, table: HeldTable, entry: Entry): Errno | null {
  if (!table.setsVoltage) return null;
  const consumer =
    table.supplies?.[0] ?? journal.crash('The core sets the voltage of a supply that was given back');
  const { uv, minUv, maxUv } = entry.supplies[0];
  const errno = consumer.apply(entry.supplies[0]);
  if (errno) {
    journal.error(
      `${name}: _set_opp_voltage: failed to set voltage (${minUv} ${uv} ${maxUv} mV): ${code(errno)}`,
    );
    journal.error(`${name}: Failed to set regulator voltages: ${code(errno)}`);
  } else if (!table.isPowered) {
    consumer.regulator.switch(journal, true);
  }
  return errno;
}

function powerDown(journal: Journal, device: Device, table: HeldTable): null {
  if (!table.isPowered || table.available.length === 0) {
    const why = table.isPowered ? 'no OPP is available' : 'the core has not powered it up';
    journal.say(
      'rate-zero',
      'neutral',
      () => `A rate of 0 Hz does nothing to ${device.name}, because ${why}.`,
    );
    return null;
  }
  setPeaks(journal, table, undefined);
  table.supplies?.[0].regulator.switch(journal, false);
  table.isPowered = false;
  journal.say(
    'rate-zero',
    'neutral',
    () => `A rate of 0 Hz powers ${device.name} down, and leaves its clock alone.`,
  );
  return null;
}

function setClockAlone(journal: Journal, device: Device, table: HeldTable, hz: number): Errno | null {
  if (!table.clock) journal.crash('With no OPP available the core only sets the clock, but there is none');
  const errno = setClock(journal, device, table, hz);
  const why = (): string => `No OPP is available, so the request for ${hertz(hz)} goes straight to the clock`;
  if (errno) return journal.refuse('rate-failure', errno, () => `${why()}; that fails`);
  journal.say('rate-target', 'warning', () => `${why()}, with no change of voltage.`);
  return null;
}

export function setRate(core: Core612, device: Device, table: HeldTable, request: number): Errno | null {
  const { journal } = core;
  if (request === 0) return powerDown(journal, device, table);
  if (table.available.length === 0) return setClockAlone(journal, device, table, request);
  const hz = table.clock?.round(request) ?? request;
  const isAmbiguous = core.lacksSingleClock(table);
  const next = isAmbiguous ? undefined : table.ceiling(hz);
  if (next) return moveTo(core, device, table, next, hz, hz !== table.lastRate);
  const errno = isAmbiguous ? 'EINVAL' : 'ERANGE';
  journal.error(`${device.name}: dev_pm_opp_set_rate: failed to find OPP for freq ${hz} (${code(errno)})`);
  return isAmbiguous ? core.refuseSeveralClocks() : story.sayAboveAll(journal, hz);
}

/** Takes the hardware to an OPP. The first stage that fails ends the change, and nothing is undone. */
export function moveTo(
  core: Core612,
  device: Device,
  table: HeldTable,
  next: Entry,
  hz: number,
  isNewRate: boolean,
): Errno | null {
  const { journal } = core;
  if (!table.current) {
    table.current = table.ceiling(table.clock?.info.hz ?? 0) ?? table.entries[0];
    table.current.pins++;
  }
  const old = table.current;
  if (table.isPowered && next === old && !isNewRate) return story.sayAlreadyThere(journal, device, hz);

  const isDown = compareKeys(next, old) < 0;
  story.sayOrder(journal, next, hz, isDown, table.setsVoltage);
  const stages = [
    () => setRequired(journal, device, table),
    () => setPeaks(journal, table, next),
    () => leftHalfDone(journal, 'voltage', setVoltage(journal, device, table, next)),
    () => leftHalfDone(journal, 'clock', setClock(journal, device, table, hz)),
  ];
  for (const stage of isDown ? stages.reverse() : stages) {
    const errno = stage();
    if (errno) return errno;
  }
  table.isPowered = true;
  table.current = next;
  next.pins++;
  core.unpin(old);
  return story.sayArrived(journal, device, table, next);
}

function setRequired(journal: Journal, device: Device, table: HeldTable): Errno | null {
  if (!table.isPending) return null;
  journal.error(`${device.name}: Failed to set required opps: -16`);
  return journal.refuse(
    'required-opps',
    'EBUSY',
    () => 'A table that this one requires has not been loaded yet',
  );
}

function leftHalfDone(journal: Journal, stage: string, errno: Errno | null): Errno | null {
  return (
    errno &&
    journal.refuse(
      'rate-failure',
      errno,
      () => `The ${stage} could not be set. Linux 6.12 stops there and undoes nothing`,
    )
  );
}
