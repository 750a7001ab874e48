import type { Geometry } from './constants.ts';

/** Brings `value` into 0 … `size` - 1. It is rarely more than a lap out, and loops beat a division. */
function wrapped(value: number, size: number): number {
  while (value < 0) value += size;
  while (value >= size) value -= size;
  return value;
}

/** `index` moved by `steps`, forward or back. */
export function advance(geometry: Geometry, index: number, steps: number): number {
  return wrapped(index - 1 + steps, geometry.lastIndex) + 1;
}

/** The steps from one index forward to another. */
export function distance(geometry: Geometry, from: number, to: number): number {
  return wrapped(to - from, geometry.lastIndex);
}

/** The data slot, from 1, that an index stands for. */
export function slotOf(geometry: Geometry, index: number): number {
  return wrapped(index - 1, geometry.slots) + 1;
}
