import {
  V4L2_SUBDEV_FORMAT_ACTIVE,
  V4L2_SUBDEV_FORMAT_TRY,
} from '../../engines/v4l2/constants/capabilities.ts';
import type { SubdevView } from '../../engines/v4l2/snapshot.ts';
import { inHex, type Spelled } from '../../text/literal.ts';
import { named } from './calls.ts';

export function whichFor(isTrial: boolean): Spelled<number> {
  return named(isTrial ? { V4L2_SUBDEV_FORMAT_TRY } : { V4L2_SUBDEV_FORMAT_ACTIVE });
}

/** The constant's name without `MEDIA_BUS_FMT_`, or the number if the code has no constant. */
export function nameOfCode({ codes }: SubdevView, code: number): string {
  return codes.find((known) => known.code === code)?.name ?? inHex(code, 4).$code;
}

export function spelledCode(subdev: SubdevView, code: number): Spelled<number> {
  const name = nameOfCode(subdev, code);
  return name.startsWith('0x') ? inHex(code, 4) : named({ [`MEDIA_BUS_FMT_${name}`]: code });
}
