import { copied } from '../abi/bytes.ts';
import type { Fraction, FrameInterval } from '../abi/structs.ts';
import * as C from '../constants/index.ts';
import { controlHandlers } from '../core/controls.ts';
import type { Device } from '../core/device.ts';
import { adjusted, answered, departs, granted, type Verdict } from '../core/verdict.ts';
import { isSameSize, period, perSecond, seconds } from '../units.ts';
import {
  despiteCode,
  fixedRange,
  formatSet,
  isTry,
  newFormat,
  newSubdev,
  readInterval,
  readSize,
  refuseTryInterval,
  sized,
} from './subdev.ts';

const CODES = [
  C.MEDIA_BUS_FMT_YUYV8_2X8,
  C.MEDIA_BUS_FMT_RGB444_2X8_PADHI_LE,
  C.MEDIA_BUS_FMT_RGB565_2X8_LE,
  C.MEDIA_BUS_FMT_SBGGR8_1X8,
];
const SIZES = [sized(640, 480), sized(352, 288), sized(320, 240), sized(176, 144)];
const INTERVALS = [30, 15, 10, 5, 1].map(perSecond);
const FULL_RATE = 30;
const LARGEST_DIVIDER = 63;
const UNDIVIDED_BIT = 0x40;

/** The product wraps and the quotient is signed, so a huge numerator can make the divider negative. */
function dividerFor({ numerator, denominator }: Fraction): number {
  if (numerator === 0 || denominator === 0) return 1;
  const quotient = ((Math.imul(FULL_RATE, numerator) >>> 0) / denominator) | 0;
  return Math.min(quotient || 1, LARGEST_DIVIDER);
}

const intervalAt = (divider: number): Fraction => perSecond((FULL_RATE / divider) >>> 0);

/** Reading goes by the chip's register, which holds only the divider's low bits. */
function reportedAt(divider: number): Fraction {
  return intervalAt(divider & UNDIVIDED_BIT ? 1 : divider & LARGEST_DIVIDER || 1);
}

function judgeInterval(asked: Fraction, divider: number): Verdict {
  const answer = intervalAt(divider);
  const why = (): string =>
    `For ${period(asked)} the sensor divides 30 fps by ${divider}, and answers ${period(answer)}.`;
  if (divider < 0) {
    const overflow = (): string => `${why()} Its arithmetic has overflowed.`;
    const reported = reportedAt(divider);
    if (reported.denominator === answer.denominator) return adjusted('O76-10', overflow);
    return departs('DEP-15', () => `${overflow()} Reading the interval now gives ${period(reported)}.`);
  }
  if (answer.denominator === 0) return departs('DEP-13', () => `${why()} That is no interval at all.`);

  const miss = (interval: Fraction): number => Math.abs(seconds(interval) - seconds(asked));
  const nearest = INTERVALS.reduce(
    (best, interval) => (miss(interval) < miss(best) ? interval : best),
    answer,
  );
  if (nearest !== answer)
    return departs(
      'DEP-12',
      () => `${why()} It rounds to the faster rate, though ${period(nearest)} is nearer.`,
    );
  if (!INTERVALS.some(({ denominator }) => denominator === answer.denominator)) {
    return departs('DEP-14', () => `${why()} Its list does not have that interval.`);
  }
  return (miss(answer) === 0 ? granted : adjusted)('O76-8', why);
}

/** A VGA sensor that gets its frame rates by dividing a clock. */
export function newOv7670(readOnly: boolean): Device {
  const formats = [newFormat({ code: CODES[0] })];
  let activeCode = CODES[0];
  let divider = 1;

  function readBack(arg: FrameInterval): Verdict {
    arg.interval = reportedAt(divider);
    const why = (): string => `The interval is ${period(arg.interval)}.`;
    return arg.interval.denominator ? answered('FI-2', why) : departs('DEP-13', why);
  }

  return newSubdev({
    name: readOnly ? 'ov7670-ro' : 'ov7670',
    summary: `the ov7670, a VGA sensor${readOnly ? ', behind a read-only node' : ''}`,
    evidence: 'recorded',
    label: 'sensor',
    readOnly,
    codes: CODES,
    formats,
    newTryFormats: () => [newFormat({ code: activeCode })],
    view: () => ({
      sizes: SIZES.map(fixedRange),
      timing: { listed: INTERVALS, reported: reportedAt(divider), working: reportedAt(divider) },
    }),
    handlers: {
      ...controlHandlers([]),
      SUBDEV_ENUM_FRAME_SIZE: (arg) => despiteCode(readSize(arg, SIZES), CODES.includes(arg.code), arg.code),
      SUBDEV_ENUM_FRAME_INTERVAL(arg) {
        const intervals = SIZES.some((size) => isSameSize(size, arg)) ? INTERVALS : undefined;
        return despiteCode(readInterval(arg, intervals), CODES.includes(arg.code), arg.code);
      },
      SUBDEV_S_FMT(arg, handle) {
        const asked = arg.format;
        const size =
          SIZES.find(({ width, height }) => width <= asked.width && height <= asked.height) ?? SIZES.at(-1);
        const code = CODES.includes(asked.code) ? asked.code : CODES[0];
        arg.format = {
          ...asked,
          ...size,
          code,
          field: C.V4L2_FIELD_NONE,
          colorspace: C.V4L2_COLORSPACE_SRGB,
        };
        formats[0] = copied(arg.format);
        const verdict = formatSet(
          arg,
          asked,
          'O76-5',
          'the sensor takes the largest size that fits inside, and its first code for one that it lacks',
        );
        if (!isTry(arg)) {
          activeCode = code;
          return verdict;
        }
        handle.tryFormats[0] = copied(arg.format);
        return departs(
          'DEP-10',
          () => `${verdict.why()} The driver also reports it as the active format, on every handle.`,
        );
      },
      SUBDEV_G_FRAME_INTERVAL: (arg) => (isTry(arg) ? refuseTryInterval() : readBack(arg)),
      SUBDEV_S_FRAME_INTERVAL(arg) {
        if (isTry(arg)) return refuseTryInterval();
        const asked = arg.interval;
        divider = dividerFor(asked);
        arg.interval = intervalAt(divider);
        return judgeInterval(asked, divider);
      },
    },
  });
}
