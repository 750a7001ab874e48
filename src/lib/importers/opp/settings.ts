import type { DeviceInfo, KernelVersion } from '../../engines/opp/index.ts';
import { InputError } from '../../text/errors.ts';
import { quoted } from '../../text/literal.ts';
import { counted, hex, shortened } from '../../text/phrases.ts';
import { type Control, KERNEL_CONTROL, type Settings } from '../importer.ts';
import { someOf } from './notes.ts';

/** What the tree cannot tell. Undefined is a question still open, and null a driver that gives nothing. */
export interface Driver {
  kernel: KernelVersion;
  supportedHw?: number[] | null;
  propName?: string | null;
  handsOverRegulator: boolean;
}

const NONE = 'none';
const MOST_LEVELS = 64;

const SUPPORTED_HW: Control = {
  name: 'supported-hw',
  label: 'Chip version',
  help: `What the driver reads from the chip, to match against opp-supported-hw: one number for each level, or ${NONE}.`,
  example: '0x2',
};

const PROP_NAME: Control = {
  name: 'prop-name',
  label: 'Speed-bin name',
  help: `The NAME that the driver picks for opp-microvolt-NAME, or ${NONE}.`,
  example: 'speed1',
};

const REGULATOR: Control = {
  name: 'regulator',
  label: 'Driver hands over its regulator',
  help: "Only if it does are an OPP's voltages checked against the regulator.",
  choices: ['yes', 'no'],
};

export const CONTROLS: readonly Control[] = [KERNEL_CONTROL, SUPPORTED_HW, PROP_NAME, REGULATOR];

/** A chip version as the control and the flag take it. */
export const versionText = (version: readonly number[]): string =>
  version.map((level) => hex(level)).join(',');

function readVersion(text: string): number[] {
  const words = text.split(/[\s,<>[\]]+/).filter(Boolean);
  const isCell = (word: string): boolean =>
    /^(0x[\da-f]+|0b[01]+|\d+)$/i.test(word) && Number(word) < 2 ** 32;
  if (words.length > 0 && words.length <= MOST_LEVELS && words.every(isCell)) return words.map(Number);
  throw new InputError(
    `The chip version (--supported-hw) must be 32-bit numbers such as 0x2 or 0x1,0x20, or ${NONE}, not ${quoted(shortened(text))}.`,
  );
}

function optional<Value>(given: string | undefined, read: (text: string) => Value): Value | null | undefined {
  const text = given?.trim();
  return text ? (text === NONE ? null : read(text)) : undefined;
}

export function readDriver(settings: Settings): Driver {
  return {
    kernel: settings.kernel === '4.4' ? '4.4' : '6.12',
    supportedHw: optional(settings[SUPPORTED_HW.name], readVersion),
    propName: optional(settings[PROP_NAME.name], (text) => text.replace(/^opp-microvolt-/, '')),
    handsOverRegulator: settings[REGULATOR.name] !== 'no',
  };
}

/** The controls that can change a verdict on these devices, with examples from their tables. */
export function controlsFor(devices: DeviceInfo[], driver: Driver, version?: number[]): Control[] {
  const names = [...new Set(devices.flatMap(({ propNames }) => propNames))];
  const controls = [KERNEL_CONTROL];
  if (version) {
    const help = `${SUPPORTED_HW.help} This tree expects ${counted(version.length, 'number')}.`;
    controls.push({ ...SUPPORTED_HW, help, example: versionText(version) });
  } else if (driver.supportedHw || devices.some(({ hwLevels }) => hwLevels > 0)) controls.push(SUPPORTED_HW);
  if (names.length > 0) {
    controls.push({
      ...PROP_NAME,
      help: `${PROP_NAME.help} This tree has ${someOf(names)}.`,
      example: names[0],
    });
  }
  if (devices.some(({ likely }) => likely.supplies)) controls.push(REGULATOR);
  return controls;
}
