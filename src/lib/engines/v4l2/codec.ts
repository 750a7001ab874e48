import { fromBytes, toBytes } from './abi/bytes.ts';
import { asArgument, asBytes, asIoctl } from './abi/checks.ts';
import type { Given, Request, StructOf } from './abi/ioctls.ts';

/** The bytes of an ioctl's struct, as a program on x86-64 holds them. Fields left out are zero. */
export function encodeStruct<Which extends Request>(
  request: Which,
  struct?: Given<StructOf[Which]>,
): number[] {
  const ioctl = asIoctl(request);
  return toBytes(ioctl.layout, asArgument(ioctl, struct));
}

/** The fields of an ioctl's struct, from its bytes. */
export function decodeStruct<Which extends Request>(
  request: Which,
  bytes: ArrayLike<number>,
): StructOf[Which] {
  const { name, layout } = asIoctl(request);
  return fromBytes(layout, asBytes(bytes, layout.size, `VIDIOC_${name}`)) as unknown as StructOf[Which];
}
