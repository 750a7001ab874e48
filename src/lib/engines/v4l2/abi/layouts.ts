export const SCALAR_SIZES = { char: 1, u16: 2, u32: 4, s32: 4, u64: 8 } as const;
export type Scalar = keyof typeof SCALAR_SIZES;

export interface Field {
  name: string;
  offset: number;
  size: number;
  type: Scalar | Layout;
  /** The number of items, if it is an array. */
  length?: number;
}

export interface Layout {
  /** The name of the struct, or the C type of a bare integer. */
  name: string;
  size: number;
  fields: Field[];
}

/** Lays out fields written as `name:type[length]`, where the type defaults to u32. None needs padding. */
function layOut(name: string, declarations: string, inner?: Layout): Layout {
  let offset = 0;
  const fields = declarations.split(' ').map((declaration): Field => {
    const [, field, written = 'u32', count] = /^(\w+)(?::(\w+))?(?:\[(\d+)\])?$/.exec(declaration) ?? [];
    const type = written === 'struct' && inner ? inner : (written as Scalar);
    const length = count === undefined ? undefined : Number(count);
    const size = (typeof type === 'string' ? SCALAR_SIZES[type] : type.size) * (length ?? 1);
    offset += size;
    return { name: field, offset: offset - size, size, type, length };
  });
  return { name, size: offset, fields };
}

/** The fields with nested structs opened up, under names such as `interval.numerator`. */
export function leavesOf({ fields }: Layout): (Field & { type: Scalar })[] {
  return fields.flatMap(({ type, ...field }) =>
    typeof type === 'string'
      ? [{ ...field, type }]
      : leavesOf(type).map((leaf) => ({
          ...leaf,
          name: `${field.name}.${leaf.name}`,
          offset: field.offset + leaf.offset,
        })),
  );
}

export const FRACTION = layOut('v4l2_fract', 'numerator denominator');

export const BUS_FORMAT = layOut(
  'v4l2_mbus_framefmt',
  'width height code field colorspace ycbcr_enc:u16 quantization:u16 xfer_func:u16 flags:u16 reserved:u16[10]',
);

/** Every ioctl's argument, as in Linux 6.12 on x86-64. */
export const LAYOUTS = {
  capability: layOut(
    'v4l2_capability',
    'driver:char[16] card:char[32] bus_info:char[32] version capabilities device_caps reserved[3]',
  ),
  modulator: layOut(
    'v4l2_modulator',
    'index name:char[32] capability rangelow rangehigh txsubchans type reserved[3]',
  ),
  tuner: layOut(
    'v4l2_tuner',
    'index name:char[32] type capability rangelow rangehigh rxsubchans audmode signal:s32 afc:s32 reserved[4]',
  ),
  frequency: layOut('v4l2_frequency', 'tuner type frequency reserved[8]'),
  band: layOut(
    'v4l2_frequency_band',
    'tuner type index capability rangelow rangehigh modulation reserved[9]',
  ),
  output: layOut(
    'v4l2_output',
    'index name:char[32] type audioset modulator std:u64 capabilities reserved[3]',
  ),
  outputNumber: layOut('int', 'value:s32'),
  audioOutput: layOut('v4l2_audioout', 'index name:char[32] capability mode reserved[2]'),
  standard: layOut('v4l2_std_id', 'value:u64'),
  controlQuery: layOut(
    'v4l2_queryctrl',
    'id type name:char[32] minimum:s32 maximum:s32 step:s32 default_value:s32 flags reserved[2]',
  ),
  control: layOut('v4l2_control', 'id value:s32'),
  subdevCapability: layOut('v4l2_subdev_capability', 'version capabilities reserved[14]'),
  clientCapability: layOut('v4l2_subdev_client_capability', 'capabilities:u64'),
  codeEntry: layOut('v4l2_subdev_mbus_code_enum', 'pad index code which flags stream reserved[6]'),
  sizeEntry: layOut(
    'v4l2_subdev_frame_size_enum',
    'index pad code min_width max_width min_height max_height which stream reserved[7]',
  ),
  intervalEntry: layOut(
    'v4l2_subdev_frame_interval_enum',
    'index pad code width height interval:struct which stream reserved[7]',
    FRACTION,
  ),
  format: layOut('v4l2_subdev_format', 'which pad format:struct stream reserved[7]', BUS_FORMAT),
  interval: layOut('v4l2_subdev_frame_interval', 'pad interval:struct stream which reserved[7]', FRACTION),
} as const;
