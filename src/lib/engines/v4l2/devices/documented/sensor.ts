import { copied } from '../../abi/bytes.ts';
import type { BusFormat, Fraction, PadFields } from '../../abi/structs.ts';
import type { Device, Handle } from '../../core/device.ts';
import { adjusted, answered, granted, refused, type Verdict } from '../../core/verdict.ts';
import { codeName } from '../../names.ts';
import { dimensions, isSameSize, period, seconds, type Size } from '../../units.ts';
import {
  fixedRange,
  formatSet,
  formatsFor,
  isTry,
  newFormat,
  newSubdev,
  readInterval,
  readSize,
} from '../subdev.ts';
import type { CheckedSensor } from './checks.ts';

function nearest<Item>(items: readonly Item[], distance: (item: Item) => number): Item {
  return items.reduce((best, item) => (distance(item) < distance(best) ? item : best));
}

/** A fraction with a zero in it is no interval, and is taken to ask for the shortest. */
function nearestInterval(intervals: readonly Fraction[], asked: Fraction): Fraction {
  const wanted = asked.denominator === 0 ? 0 : seconds(asked);
  return nearest(intervals, (interval) => Math.abs(seconds(interval) - wanted));
}

/** A sensor that does what the manual says, TRY intervals included. */
export function newSensor({ name, codes, sizes, readOnly }: CheckedSensor): Device {
  const sizesFor = (code: number): CheckedSensor['sizes'] =>
    sizes.filter((size) => size.codes.includes(code));
  const intervalsFor = (format: Size & { code: number }): readonly Fraction[] | undefined =>
    sizesFor(format.code).find((size) => isSameSize(size, format))?.intervals;

  const [first] = sizesFor(codes[0]);
  const firstFormats = (): BusFormat[] => [
    newFormat({ code: codes[0], width: first.width, height: first.height }),
  ];
  const formats = firstFormats();
  let streaming = false;

  // Each set of formats, the active one or a handle's, has an interval of its own.
  const intervals = new WeakMap<BusFormat[], Fraction>();
  const intervalOf = (state: BusFormat[]): Fraction => intervals.get(state) ?? first.intervals[0];
  function fitInterval(state: BusFormat[], asked: Fraction): Fraction {
    intervals.set(state, nearestInterval(intervalsFor(state[0]) ?? [], asked));
    return { ...intervalOf(state) };
  }

  const stateFor = (arg: PadFields, handle: Handle): BusFormat[] => formatsFor(arg, handle, formats);
  const whose = (arg: PadFields): string =>
    isTry(arg) ? 'This handle’s TRY interval' : 'The active interval';
  const busy = (arg: PadFields): Verdict | undefined =>
    streaming && !isTry(arg)
      ? refused('EBUSY', 'FI-9', () => 'The sensor is streaming, so only TRY is allowed.')
      : undefined;
  const lacks = (rule: 'EFS-4' | 'EFI-5', code: number): Verdict | undefined =>
    codes.includes(code)
      ? undefined
      : refused('EINVAL', rule, () => `The sensor does not have the code ${codeName(code)}.`);

  return newSubdev({
    name,
    summary: `“${name}”, which does what the manual says`,
    evidence: 'documented',
    label: 'sensor',
    readOnly,
    codes,
    formats,
    newTryFormats: firstFormats,
    stream: (on) => (streaming = on),
    view: () => ({
      sizes: sizesFor(formats[0].code).map(fixedRange),
      timing: {
        listed: [...(intervalsFor(formats[0]) ?? [])],
        reported: intervalOf(formats),
        working: intervalOf(formats),
      },
      streaming,
    }),
    handlers: {
      SUBDEV_ENUM_FRAME_SIZE: (arg) => lacks('EFS-4', arg.code) ?? readSize(arg, sizesFor(arg.code)),
      SUBDEV_ENUM_FRAME_INTERVAL: (arg) => lacks('EFI-5', arg.code) ?? readInterval(arg, intervalsFor(arg)),
      SUBDEV_S_FMT(arg, handle) {
        const refusal = busy(arg);
        if (refusal) return refusal;
        const asked = arg.format;
        const state = stateFor(arg, handle);
        const code = codes.includes(asked.code) ? asked.code : codes[0];
        const { width, height } = nearest(
          sizesFor(code),
          (size) => Math.abs(size.width - asked.width) + Math.abs(size.height - asked.height),
        );
        state[0] = newFormat({ code, width, height });
        arg.format = copied(state[0]);
        const verdict = formatSet(
          arg,
          asked,
          'FI-7',
          'the sensor takes the nearest size that the code has, and its first code for one that it lacks',
        );
        const before = intervalOf(state);
        const after = fitInterval(state, before);
        if (seconds(after) === seconds(before)) return verdict;
        return adjusted(
          'FI-7',
          () =>
            `${verdict.why()} It cannot keep ${period(before)}, so the interval becomes ${period(after)}.`,
        );
      },
      SUBDEV_G_FRAME_INTERVAL(arg, handle) {
        arg.interval = { ...intervalOf(stateFor(arg, handle)) };
        return answered('FI-2', () => `${whose(arg)} is ${period(arg.interval)}.`);
      },
      SUBDEV_S_FRAME_INTERVAL(arg, handle) {
        const refusal = busy(arg);
        if (refusal) return refusal;
        const asked = arg.interval;
        const state = stateFor(arg, handle);
        arg.interval = fitInterval(state, asked);
        const now = (): string => `${whose(arg)} is now ${period(arg.interval)}`;
        if (seconds(asked) === seconds(arg.interval)) return granted('FI-3', () => `${now()}.`);
        return adjusted(
          'FI-5',
          () => `${now()}, the nearest to ${period(asked)} that ${dimensions(state[0])} has.`,
        );
      },
    },
  });
}
