export * from './bus-codes.ts';
export * from './capabilities.ts';
export * from './controls.ts';
export * from './formats.ts';
export * from './outputs.ts';
export * from './radio.ts';
export * from './requests.ts';
