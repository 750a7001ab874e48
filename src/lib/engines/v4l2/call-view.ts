import { quoted } from '../../text/literal.ts';
import { grouped, hertz } from '../../text/phrases.ts';
import { type AnyStruct, toBytes } from './abi/bytes.ts';
import type { Errno, Ioctl } from './abi/ioctls.ts';
import { leavesOf } from './abi/layouts.ts';
import type { Fraction } from './abi/structs.ts';
import { flagNames, nameOf } from './names.ts';
import type { CallView, FieldView, Reading } from './snapshot.ts';
import { framesPerSecond } from './units.ts';

/** An ioctl as it is kept until someone wants to see it. */
export interface Call {
  ioctl: Ioctl;
  fd: number;
  path?: string;
  errno?: Errno | null;
  given: AnyStruct;
  /** The program's own bytes, if it passed bytes. */
  bytes?: number[];
  written?: AnyStruct;
}

/** The prefixes of the constants that go in each field. A key may start with its struct. */
const FLAGS: Partial<Record<string, string>> = {
  'v4l2_capability.capabilities': 'V4L2_CAP_',
  'v4l2_output.capabilities': 'V4L2_OUT_CAP_',
  'v4l2_subdev_capability.capabilities': 'V4L2_SUBDEV_CAP_',
  'v4l2_subdev_client_capability.capabilities': 'V4L2_SUBDEV_CLIENT_CAP_',
  'v4l2_queryctrl.flags': 'V4L2_CTRL_FLAG_',
  'v4l2_std_id.value': 'V4L2_STD_',
  device_caps: 'V4L2_CAP_',
  capability: 'V4L2_TUNER_CAP_',
  txsubchans: 'V4L2_TUNER_SUB_',
  rxsubchans: 'V4L2_TUNER_SUB_',
  modulation: 'V4L2_BAND_MODULATION_',
  std: 'V4L2_STD_',
};

const CHOICES: Partial<Record<string, string>> = {
  'v4l2_output.type': 'V4L2_OUTPUT_TYPE_',
  'v4l2_queryctrl.type': 'V4L2_CTRL_TYPE_',
  type: 'V4L2_TUNER_',
  audmode: 'V4L2_TUNER_MODE_',
  id: 'V4L2_CID_',
  which: 'V4L2_SUBDEV_FORMAT_',
  code: 'MEDIA_BUS_FMT_',
  field: 'V4L2_FIELD_',
  colorspace: 'V4L2_COLORSPACE_',
  ycbcr_enc: 'V4L2_YCBCR_ENC_',
  quantization: 'V4L2_QUANTIZATION_',
  xfer_func: 'V4L2_XFER_FUNC_',
};

const IN_HEX = ['id', 'code', 'audioset', 'version'];

function meaningOf(field: string, value: number, owner: AnyStruct, unitHz?: number): string | undefined {
  if (value === 0) return undefined;
  if (field === 'version') return `Linux ${value >> 16}.${(value >> 8) & 0xff}.${value & 0xff}`;
  if (field === 'denominator' && owner.numerator) return framesPerSecond(owner as unknown as Fraction);
  return unitHz && /^(frequency|range)/.test(field) ? hertz(value * unitHz) : undefined;
}

function read(struct: AnyStruct, structName: string, path: string, unitHz?: number): Reading {
  const [outer, inner] = path.split('.');
  const [owner, field] = inner ? [struct[outer] as AnyStruct, inner] : [struct, outer];
  const value = owner[field];
  if (typeof value === 'string') return { text: quoted(value), names: [] };
  if (Array.isArray(value)) return { text: value.some(Boolean) ? value.join(', ') : '0', names: [] };

  const flags = FLAGS[`${structName}.${field}`] ?? FLAGS[field];
  const choices = CHOICES[`${structName}.${field}`] ?? CHOICES[field];
  const number = Number(value);
  const name = choices && nameOf(choices, number);
  return {
    text: number && (flags || IN_HEX.includes(field)) ? `0x${value.toString(16)}` : grouped(number),
    names: flags && number && number < 2 ** 32 ? flagNames(flags, number) : name ? [name] : [],
    meaning: meaningOf(field, number, owner, unitHz),
  };
}

function filledBy({ inputs, adjusted, direction }: Ioctl, path: string): FieldView['filledBy'] {
  const [field] = path.split('.');
  if (path.endsWith('reserved')) return 'nobody';
  if (field === adjusted) return 'both';
  if (inputs.includes(field)) return 'application';
  return direction === 'W' ? 'nobody' : 'driver';
}

/** `unitHz` is the unit of frequency on the node that was called, if it has one. */
export function viewOfCall({ ioctl, fd, errno, given, bytes, written }: Call, unitHz?: number): CallView {
  const { layout, number, direction } = ioctl;
  const before = bytes ? [...bytes] : toBytes(layout, given);
  const fields = leavesOf(layout).map(({ name, offset, size }) => ({
    name,
    offset,
    size,
    filledBy: filledBy(ioctl, name),
    before: read(given, layout.name, name, unitHz),
    after: read(written ?? given, layout.name, name, unitHz),
  }));
  const after = written ? toBytes(layout, written) : [...before];
  return {
    name: `VIDIOC_${ioctl.name}`,
    number,
    direction,
    struct: layout.name,
    fd,
    errno,
    before,
    after,
    fields,
  };
}
