import { copied, zeroed } from '../abi/bytes.ts';
import { BUS_FORMAT } from '../abi/layouts.ts';
import type {
  BusFormat,
  Fraction,
  FrameIntervalEntry,
  FrameSizeEntry,
  PadFields,
  PadFormat,
} from '../abi/structs.ts';
import { V4L2_SUBDEV_FORMAT_TRY } from '../constants/capabilities.ts';
import { V4L2_COLORSPACE_SRGB, V4L2_FIELD_NONE } from '../constants/formats.ts';
import type { Device, Handle, Handlers, SubdevNode } from '../core/device.ts';
import { subdevHandlers } from '../core/subdev-node.ts';
import { adjusted, answered, departs, granted, pastTheEnd, refused, type Verdict } from '../core/verdict.ts';
import { codeName } from '../names.ts';
import type { Rule } from '../rules.ts';
import type { SizeRange, SubdevView } from '../snapshot.ts';
import { dimensions, isSameSize, period, type Size } from '../units.ts';

/** What sets one sub-device apart from the others. */
export interface SubdevDriver extends Pick<Device, 'name' | 'summary' | 'evidence' | 'stream'> {
  path?: string;
  label: string;
  readOnly?: boolean;
  codes: readonly number[];
  /** The active format of each pad. The driver replaces the items. */
  formats: BusFormat[];
  newTryFormats(): BusFormat[];
  handlers: Handlers;
  view(): Pick<SubdevView, 'sizes' | 'timing' | 'streaming'>;
}

export const isTry = ({ which }: PadFields): boolean => which === V4L2_SUBDEV_FORMAT_TRY;

export const sized = (width: number, height: number): Size => ({ width, height });

export function newFormat(fields: Partial<BusFormat>): BusFormat {
  const blank = zeroed(BUS_FORMAT) as unknown as BusFormat;
  return {
    ...blank,
    width: 640,
    height: 480,
    field: V4L2_FIELD_NONE,
    colorspace: V4L2_COLORSPACE_SRGB,
    ...fields,
  };
}

export function fixedRange({ width, height }: Size): SizeRange {
  return { min_width: width, max_width: width, min_height: height, max_height: height };
}

const pictured = (format: BusFormat): string => `${dimensions(format)} ${codeName(format.code)}`;

export const formatsFor = (arg: PadFields, handle: Handle, active: BusFormat[]): BusFormat[] =>
  isTry(arg) ? handle.tryFormats : active;

const slot = (arg: PadFields): string =>
  `${isTry(arg) ? 'This handle’s TRY' : 'The active'} format of pad ${arg.pad}`;

/** The verdict on a format that has been stored. `how` says how the driver fits what it cannot do. */
export function formatSet(arg: PadFormat, asked: BusFormat, rule: Rule, how: string): Verdict {
  const now = (): string => `${slot(arg)} is now ${pictured(arg.format)}`;
  if (isSameSize(asked, arg.format) && asked.code === arg.format.code)
    return granted(rule, () => `${now()}.`);
  return adjusted(rule, () => `${now()}, not ${pictured(asked)}: ${how}.`);
}

export function readSize(arg: FrameSizeEntry, sizes: readonly Size[], index: number = arg.index): Verdict {
  const size = sizes[index];
  if (!size) return pastTheEnd('EFS-2', arg.index, sizes.length, 'size');
  Object.assign(arg, fixedRange(size));
  return answered('EFS-2', () => `Size ${arg.index} for ${codeName(arg.code)} is ${dimensions(size)}.`);
}

/** `intervals` is absent if the pad does not have the size. */
export function readInterval(arg: FrameIntervalEntry, intervals: readonly Fraction[] | undefined): Verdict {
  if (!intervals)
    return refused(
      'EINVAL',
      'EFI-5',
      () => `${dimensions(arg)} is not one of this pad’s sizes, so it has no intervals.`,
    );
  const interval = intervals[arg.index];
  if (!interval) return pastTheEnd('EFI-4', arg.index, intervals.length, 'interval');
  arg.interval = { ...interval };
  return answered('EFI-3', () => `Interval ${arg.index} at ${dimensions(arg)} is ${period(interval)}.`);
}

/** Both recorded sensors answer without looking at `code`. */
export function despiteCode(verdict: Verdict, isOffered: boolean, code: number): Verdict {
  if (isOffered || verdict.errno) return verdict;
  return departs(
    'DEP-11',
    () => `${verdict.why()} Yet the sensor does not offer that with code ${codeName(code)}.`,
  );
}

export function refuseTryInterval(): Verdict {
  return departs('DEP-9', () => 'This driver keeps no TRY interval, so it takes only ACTIVE.', {
    errno: 'EINVAL',
  });
}

export function newSubdev(driver: SubdevDriver): Device {
  const {
    name,
    summary,
    evidence,
    stream,
    path = '/dev/v4l-subdev0',
    label,
    readOnly = false,
    codes,
    formats,
  } = driver;
  const handlers: Handlers = {
    ...subdevHandlers(readOnly),
    SUBDEV_ENUM_MBUS_CODE(arg) {
      if (arg.index >= codes.length) return pastTheEnd('EFS-1', arg.index, codes.length, 'code');
      arg.code = codes[arg.index];
      return answered('EFS-1', () => `Code ${arg.index} of pad ${arg.pad} is ${codeName(arg.code)}.`);
    },
    SUBDEV_G_FMT(arg, handle) {
      arg.format = copied(formatsFor(arg, handle, formats)[arg.pad]);
      return answered('CORE-7', () => `${slot(arg)} is ${pictured(arg.format)}.`);
    },
    ...driver.handlers,
  };
  const node: SubdevNode = {
    kind: 'subdev',
    path,
    label,
    readOnly,
    handlers,
    newTryFormats: driver.newTryFormats,
  };
  const view = (): SubdevView => ({
    path,
    readOnly,
    formats,
    codes: codes.map((code) => ({ code, name: codeName(code) })),
    lastSize: node.lastSize,
    lastInterval: node.lastInterval,
    ...driver.view(),
  });
  return { name, summary, evidence, stream, nodes: [node], view: () => ({ modulators: [], subdev: view() }) };
}
