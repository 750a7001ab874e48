import { asOneOf } from '../../arguments.ts';
import type { Device } from '../core/device.ts';
import { DOCUMENTED_DEVICES } from './documented/catalogue.ts';
import { asDefinition } from './documented/checks.ts';
import { newEquipment } from './documented/equipment.ts';
import { newSensor } from './documented/sensor.ts';
import { newOv5640 } from './ov5640.ts';
import { newOv7670 } from './ov7670.ts';
import { newVimcScaler } from './vimc-scaler.ts';
import { newVivid } from './vivid/vivid.ts';

const RECORDED_DEVICES = {
  vivid: newVivid,
  ov5640: newOv5640,
  ov7670: () => newOv7670(false),
  'ov7670-ro': () => newOv7670(true),
  'vimc-scaler': newVimcScaler,
};

/** A built-in device. The first five answer as recorded on Linux 6.12, and the rest as the manual says. */
export type DeviceName = keyof typeof RECORDED_DEVICES | keyof typeof DOCUMENTED_DEVICES;

export const DEVICE_NAMES = Object.keys({ ...RECORDED_DEVICES, ...DOCUMENTED_DEVICES }) as DeviceName[];

function fromDefinition(value: object): Device {
  const definition = asDefinition(value);
  return definition.kind === 'sensor' ? newSensor(definition) : newEquipment(definition);
}

export function newDevice(choice: unknown): Device {
  if (typeof choice === 'object' && choice !== null) return fromDefinition(choice);
  const name = asOneOf('device', choice, DEVICE_NAMES);
  if (name in RECORDED_DEVICES) return RECORDED_DEVICES[name as keyof typeof RECORDED_DEVICES]();
  return { ...fromDefinition(DOCUMENTED_DEVICES[name as keyof typeof DOCUMENTED_DEVICES]), name };
}
