import {
  asBoolean,
  asFields,
  asInteger,
  asList,
  asOneOf,
  asString,
  refuse,
  UsageError,
} from '../../../arguments.ts';
import { asStruct, asU32 } from '../../abi/checks.ts';
import { FRACTION } from '../../abi/layouts.ts';
import type { Fraction } from '../../abi/structs.ts';
import * as C from '../../constants/index.ts';
import type { Band, OutputEntry } from '../../snapshot.ts';
import type { ModulatorDefinition, SensorDefinition, SizeDefinition } from './definition.ts';

export interface CheckedModulator extends Required<ModulatorDefinition> {
  bands: Band[];
}

export interface CheckedEquipment {
  kind: 'radio' | 'sdr' | 'video';
  name: string;
  modulators: CheckedModulator[];
  outputs: OutputEntry[];
  audioOutputs: string[];
}

export interface CheckedSensor extends Required<SensorDefinition> {
  sizes: Required<SizeDefinition>[];
}

const FIELDS = {
  radio: ['modulators'],
  sdr: ['modulators'],
  video: ['outputs', 'audioOutputs', 'modulators'],
  sensor: ['codes', 'sizes', 'readOnly'],
} as const;
const TYPES = {
  radio: [C.V4L2_TUNER_RADIO],
  video: [C.V4L2_TUNER_ANALOG_TV],
  sdr: [C.V4L2_TUNER_RF, C.V4L2_TUNER_SDR],
};
const BOTH_UNITS = C.V4L2_TUNER_CAP_LOW | C.V4L2_TUNER_CAP_1HZ;
const MOST_CONNECTORS = 32;
const MOST_ENTRIES = 256;

function asSome<Item>(
  name: string,
  value: unknown,
  asItem: (name: string, item: unknown) => Item,
  most: number = MOST_ENTRIES,
): Item[] {
  const items = asList(name, value, asItem, most);
  return items.length > 0 ? items : refuse(name, 'an array of at least 1', value);
}

/** A name that fits in 32 bytes with its closing NUL. */
function asLabel(name: string, value: unknown): string {
  const label = asString(name, value, 31);
  return /^[ -~]*$/.test(label) ? label : refuse(name, 'printable ASCII', value);
}

const asPositive = (name: string, value: unknown): number => asInteger(name, value, 1, 0xffff_ffff);

function asBand(name: string, value: unknown): Band {
  const given = asFields(name, value, ['rangelow', 'rangehigh', 'modulation']);
  const rangelow = asU32(`${name}.rangelow`, given.rangelow);
  const rangehigh = asInteger(`${name}.rangehigh`, given.rangehigh, rangelow, 0xffff_ffff);
  return { rangelow, rangehigh, modulation: asU32(`${name}.modulation`, given.modulation ?? 0) };
}

function asModulator(name: string, value: unknown, types: number[]): CheckedModulator {
  const given = asFields(name, value, ['name', 'capability', 'bands', 'type']);
  const capability = asInteger(`${name}.capability`, given.capability ?? 0, 0, 0xffff);
  if ((capability & BOTH_UNITS) === BOTH_UNITS) {
    throw new UsageError(
      `${name}.capability has two units of frequency. Keep V4L2_TUNER_CAP_LOW or V4L2_TUNER_CAP_1HZ.`,
    );
  }
  return {
    name: asLabel(`${name}.name`, given.name),
    capability,
    bands: asSome(`${name}.bands`, given.bands, asBand),
    type: asOneOf(`${name}.type`, given.type ?? types[0], types),
  };
}

function asOutput(name: string, value: unknown, audioOutputs: number, modulators: number): OutputEntry {
  const given = asFields(name, value, ['name', 'type', 'audioset', 'modulator', 'std', 'capabilities']);
  const usualType = given.modulator === undefined ? C.V4L2_OUTPUT_TYPE_ANALOG : C.V4L2_OUTPUT_TYPE_MODULATOR;
  const type = asInteger(`${name}.type`, given.type ?? usualType, 1, 3);
  if (type === C.V4L2_OUTPUT_TYPE_MODULATOR && modulators === 0) {
    throw new UsageError(`${name} is a modulator, but device.modulators has none.`);
  }
  const std = asInteger(`${name}.std`, given.std ?? 0, 0, 0x3ff_ffff);
  const capabilities = asU32(`${name}.capabilities`, given.capabilities ?? (std ? C.V4L2_OUT_CAP_STD : 0));
  if (capabilities & C.V4L2_OUT_CAP_STD && std === 0)
    throw new UsageError(`${name} has V4L2_OUT_CAP_STD, so it needs a std.`);
  return {
    name: asLabel(`${name}.name`, given.name),
    type,
    audioset: asInteger(`${name}.audioset`, given.audioset ?? 0, 0, 2 ** audioOutputs - 1),
    modulator: asInteger(`${name}.modulator`, given.modulator ?? 0, 0, Math.max(modulators - 1, 0)),
    std,
    capabilities,
  };
}

function asInterval(name: string, value: unknown): Fraction {
  const { numerator, denominator } = asStruct(name, value, FRACTION);
  return {
    numerator: asPositive(`${name}.numerator`, numerator),
    denominator: asPositive(`${name}.denominator`, denominator),
  };
}

function asSize(name: string, value: unknown, codes: number[]): Required<SizeDefinition> {
  const given = asFields(name, value, ['width', 'height', 'intervals', 'codes']);
  return {
    width: asPositive(`${name}.width`, given.width),
    height: asPositive(`${name}.height`, given.height),
    intervals: asSome(`${name}.intervals`, given.intervals, asInterval),
    codes: asSome(`${name}.codes`, given.codes ?? codes, (item, code) => asOneOf(item, code, codes)),
  };
}

function asSensor(name: string, given: Partial<Record<string, unknown>>): CheckedSensor {
  const codes = asSome('device.codes', given.codes, asPositive);
  const sizes = asSome('device.sizes', given.sizes, (item, size) => asSize(item, size, codes));
  const unused = codes.findIndex((code) => !sizes.some((size) => size.codes.includes(code)));
  if (unused >= 0) throw new UsageError(`device.codes[${unused}] has no size. Add it to the codes of one.`);
  return {
    kind: 'sensor',
    name,
    codes,
    sizes,
    readOnly: asBoolean('device.readOnly', given.readOnly ?? false),
  };
}

export function asDefinition(value: object): CheckedEquipment | CheckedSensor {
  const kind = asOneOf('device.kind', (value as { kind?: unknown }).kind, [
    'radio',
    'sdr',
    'video',
    'sensor',
  ]);
  const given = asFields('device', value, ['kind', 'name', ...FIELDS[kind]]);
  const name = asLabel('device.name', given.name);
  if (kind === 'sensor') return asSensor(name, given);

  const asItem = (item: string, modulator: unknown): CheckedModulator =>
    asModulator(item, modulator, TYPES[kind]);
  if (kind !== 'video') {
    const modulators = asSome(
      'device.modulators',
      given.modulators,
      asItem,
      kind === 'radio' ? 1 : MOST_CONNECTORS,
    );
    return { kind, name, modulators, outputs: [], audioOutputs: [] };
  }
  const modulators = asList('device.modulators', given.modulators ?? [], asItem, MOST_CONNECTORS);
  const audioOutputs = asList('device.audioOutputs', given.audioOutputs ?? [], asLabel, MOST_CONNECTORS);
  const asEntry = (item: string, output: unknown): OutputEntry =>
    asOutput(item, output, audioOutputs.length, modulators.length);
  return {
    kind,
    name,
    modulators,
    audioOutputs,
    outputs: asSome('device.outputs', given.outputs, asEntry, MOST_CONNECTORS),
  };
}
