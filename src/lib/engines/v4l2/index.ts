export type { Evidence, Step } from '../engine.ts';
export type { Errno, Given, Request, CallResult, StructOf } from './abi/ioctls.ts';
export type * from './abi/structs.ts';
export { decodeStruct, encodeStruct } from './codec.ts';
export * from './constants/index.ts';
export type { CommandResult, V4l2Detail } from './detail.ts';
export type { DeviceName } from './devices/choose.ts';
export { DOCUMENTED_DEVICES } from './devices/documented/catalogue.ts';
export type {
  DeviceDefinition,
  ModulatorDefinition,
  OutputDefinition,
  SensorDefinition,
  SizeDefinition,
  TransmitterDefinition,
  VideoDefinition,
} from './devices/documented/definition.ts';
export { routeAudio, type Routing } from './routing.ts';
export { RULES } from './rules.ts';
export type { V4l2Snapshot } from './snapshot.ts';
export { hertzPerUnit } from './units.ts';
export { V4l2, type V4l2Options } from './v4l2.ts';
