import { capitalised, counted, hertz, hex, listed } from '../../text/phrases.ts';
import type { Device } from './board/device.ts';
import type { Written } from './board/written.ts';
import { because, type Cause, ruleOf } from './causes.ts';
import type { Errno } from './constants.ts';
import { type Assignment, type Core, type Failure, nameOf } from './core.ts';
import type { Journal } from './journal.ts';
import type { Rule } from './rules.ts';
import type { Entry, Reading, Setting, Table } from './table.ts';
import { keyText, volts } from './units.ts';

export const SETTINGS: Record<Setting, { rule: Rule; words: string }> = {
  supportedHw: { rule: 'supported-hw', words: 'chip version' },
  propName: { rule: 'named-voltages', words: 'property name' },
  supplies: { rule: 'supplies', words: 'supply' },
  clocks: { rule: 'several-clocks', words: 'list of clocks' },
};

/** `600 MHz at 1.1 V`. */
export function described(entry: Entry): string {
  const { uv } = entry.supplies[0];
  return uv ? `${keyText(entry)} at ${volts(uv)}` : keyText(entry);
}

const subject = ({ node, name, hz }: Written): string =>
  node ? `The node ${name}` : `${capitalised(name)}${hz === null ? '' : ` (${hertz(hz)})`}`;

export function sayEntered({ journal, traits }: Core, entry: Entry): void {
  const { written, off } = entry;
  const rule = written ? (written.node ? 'v2-nodes' : 'v1-pairs') : 'dynamic-add';
  const text = (): string => {
    const who = written
      ? `${written.node ? subject(written) : capitalised(written.name)} gives`
      : 'The driver adds';
    const flags = [entry.turbo && 'a turbo OPP', entry.suspend && 'the suspend OPP'].filter(
      (flag) => flag !== false,
    );
    const how = off
      ? `, but as unavailable, because ${because(off)}`
      : flags.length > 0
        ? ` as ${listed(flags)}`
        : '';
    return `${who} ${described(entry)}, which enters the table${how}.`;
  };
  journal.modelled(
    () =>
      journal.say(off ? ruleOf(off) : rule, off ? 'warning' : 'good', text, {
        kind: 'point',
        point: entry.id,
      }),
    traits.modelsHardware && entry.table?.supplies !== undefined,
  );
}

/** Notes in the reading that a written OPP stays out of the table, and says why. */
export function leaveOut(journal: Journal, reading: Reading, written: Written, cause: Cause): void {
  reading.outcomes.set(written, cause);
  const verb = cause.kind === 'unresolved' ? 'cannot be judged' : 'is skipped';
  const text = (): string => `${subject(written)} ${verb}, because ${because(cause)}.`;
  journal.say(ruleOf(cause), 'warning', text, { kind: 'point', point: written.id });
}

export function sayRejected(journal: Journal, written: Written, { errno, cause }: Failure): void {
  const text = (): string => `${subject(written)} is rejected with ${errno}, because ${because(cause)}.`;
  journal.say(ruleOf(cause), 'error', text, { kind: 'point', point: written.id });
}

export function sayLost(journal: Journal, device: Device, errno: Errno): Errno {
  const why = (): string =>
    `One bad OPP fails the whole load: ${device.name} keeps none of the OPPs in its tree`;
  return journal.refuse('table-lost', errno, why);
}

/** Fails a load for a cause that is no single OPP's. */
export function failLoad(journal: Journal, reading: Reading, { errno, cause }: Failure): Errno {
  reading.failure = { cause };
  return journal.refuse(ruleOf(cause), errno, () => `No OPP is read, because ${because(cause)}`);
}

export function sayNoBinding(journal: Journal, { name }: Device): Errno {
  const why = (): string =>
    `The tree gives ${name} neither operating-points nor a table in operating-points-v2`;
  return journal.refuse('no-binding', 'ENODEV', why);
}

export function sayLoaded(journal: Journal, device: Device, table: Table | undefined): null {
  if (!table?.size) {
    journal.say(
      'empty-table',
      'warning',
      () => `The load succeeds, although it gives ${device.name} no OPP.`,
    );
    return null;
  }
  journal.say('sorted-table', 'good', () => {
    const { length } = table.available;
    const top = length > 0 ? `, up to ${keyText(table.available[length - 1])}` : '';
    return `The table of ${device.name} now has ${counted(table.size, 'OPP')}, with ${length} available${top}.`;
  });
  return null;
}

export function sayAddClash(journal: Journal, entry: Entry, cause: Cause): Errno | null {
  const why = (): string => `The new OPP of ${described(entry)} is dropped, because ${because(cause)}`;
  if (cause.kind === 'conflict') return journal.refuse('duplicates', 'EEXIST', why);
  journal.say('duplicates', 'warning', () => `${why()}; the call still succeeds.`);
  return null;
}

export function sayRemoved(journal: Journal, entry: Entry): void {
  const text = (): string => `The driver removes ${nameOf(entry)} from the table.`;
  journal.say('remove', 'neutral', text, { kind: 'point', point: entry.id });
}

export function sayUnloaded(journal: Journal, device: Device, removed: number): void {
  const text = (): string =>
    `Unloading the table of ${device.name} removes ${counted(removed, 'OPP')} that came from the tree.`;
  journal.say('table-lifetime', 'neutral', text);
}

export function sayDestroyed(journal: Journal, table: Table, why: string): void {
  const { length } = table.entries;
  journal.say('table-lifetime', length > 0 || table.devices.length > 1 ? 'warning' : 'neutral', () => {
    const users = listed([...new Set(table.devices.map(({ name }) => name))]);
    return `The table of ${users} is destroyed${length > 0 ? ` with ${counted(length, 'OPP')} still in it` : ''}, because ${why}.`;
  });
}

function effectOf({ setting, value }: Assignment): string {
  if (setting === 'supportedHw') {
    return `the chip version ${value.map((part) => hex(part)).join(', ')}, which each node's opp-supported-hw will have to match`;
  }
  if (setting === 'propName')
    return `the name "${value}", so opp-microvolt-${value} will count where a node has it`;
  if (setting === 'clocks')
    return `the clocks ${listed(value)}, so each opp-hz needs ${counted(value.length, 'value')}`;
  return `the regulator behind ${listed(value.map((name) => `${name}-supply`))}, against which each new OPP will be checked`;
}

export function saySet(journal: Journal, device: Device, table: Table, assignment: Assignment): null {
  const isLate = table.size > 0;
  const note = isLate ? '; that is too late for the OPPs that are already there' : '';
  const text = (): string => `The driver gives the table of ${device.name} ${effectOf(assignment)}${note}.`;
  journal.say(
    isLate ? 'configure-first' : SETTINGS[assignment.setting].rule,
    isLate ? 'warning' : 'neutral',
    text,
  );
  return null;
}

export function sayTooLate(journal: Journal, device: Device, setting: Setting): Errno {
  const why = (): string =>
    `The table of ${device.name} already has OPPs, and a ${SETTINGS[setting].words} must come first`;
  return journal.refuse('configure-first', 'EBUSY', why);
}

export function sayNoSupply(journal: Journal, device: Device, supply: string, isDeferred: boolean): Errno {
  return isDeferred
    ? journal.refuse(
        'probe-defer',
        'EPROBE_DEFER',
        () => `The regulator behind ${supply}-supply has no driver yet`,
      )
    : journal.refuse('supplies', 'ENODEV', () => `The tree gives ${device.name} no ${supply}-supply`);
}

export function sayPut(journal: Journal, device: Device, setting: Setting, wasSet: boolean): void {
  const { words } = SETTINGS[setting];
  journal.say('configure-first', wasSet ? 'neutral' : 'warning', () =>
    wasSet
      ? `The table of ${device.name} gives up its ${words}.`
      : `Nothing happens, because ${device.name} has no ${words} to give up.`,
  );
}

export function sayAboveAll(journal: Journal, hz: number): Errno {
  return journal.refuse('rate-target', 'ERANGE', () => `No available OPP is as fast as ${hertz(hz)}`);
}

export function sayOrder(
  journal: Journal,
  entry: Entry,
  hz: number,
  isDown: boolean,
  hasSupply: boolean,
): void {
  const order = isDown
    ? 'That is a step down, so the clock slows before the voltage drops.'
    : 'That is no step down, so the voltage is set before the clock.';
  const text = (): string =>
    `The OPP for ${hertz(hz)} is ${described(entry)}. ${hasSupply ? order : 'The core has no single supply to set, so it leaves the voltage alone.'}`;
  journal.say('rate-order', 'neutral', text, { kind: 'point', point: entry.id });
}

export function sayArrived(journal: Journal, device: Device, table: Table, entry: Entry): null {
  const text = (): string => {
    const clock = table.clock ? `, with its clock at ${hertz(table.clock.info.hz)}` : '';
    return `The change is complete: ${device.name} is at the OPP of ${described(entry)}${clock}.`;
  };
  journal.say('rate-target', 'good', text, { kind: 'point', point: entry.id });
  return null;
}

export function sayAlreadyThere(journal: Journal, device: Device, hz: number): null {
  journal.say(
    'rate-target',
    'neutral',
    () => `Nothing is written, because ${device.name} already runs at ${hertz(hz)}.`,
  );
  return null;
}
