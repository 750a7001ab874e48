import { copied } from '../abi/bytes.ts';
import type { BusFormat, Fraction, FrameIntervalEntry, FrameSizeEntry } from '../abi/structs.ts';
import * as C from '../constants/index.ts';
import { controlHandlers } from '../core/controls.ts';
import type { Device } from '../core/device.ts';
import { adjusted, answered, departs, granted, refused, type Verdict } from '../core/verdict.ts';
import { dimensions, isSameSize, period, perSecond, seconds, type Size } from '../units.ts';
import {
  despiteCode,
  fixedRange,
  formatSet,
  formatsFor,
  isTry,
  newFormat,
  newSubdev,
  readInterval,
  readSize,
  refuseTryInterval,
} from './subdev.ts';

interface Mode extends Size {
  topRate: number;
}

const mode = (width: number, height: number, topRate: number = 30): Mode => ({ width, height, topRate });

const VGA = mode(640, 480, 60);
const BAYER_MODES = [mode(1280, 720), mode(1920, 1080), mode(2592, 1944, 15)];
const SMALL_MODES = [
  mode(160, 120),
  mode(176, 144),
  mode(320, 240),
  VGA,
  mode(720, 480),
  mode(720, 576),
  mode(1024, 768),
];
const MODES = [...SMALL_MODES, ...BAYER_MODES];

const BAYER_CODES = [
  C.MEDIA_BUS_FMT_SBGGR8_1X8,
  C.MEDIA_BUS_FMT_SGBRG8_1X8,
  C.MEDIA_BUS_FMT_SGRBG8_1X8,
  C.MEDIA_BUS_FMT_SRGGB8_1X8,
];
const CODES = [
  C.MEDIA_BUS_FMT_JPEG_1X8,
  C.MEDIA_BUS_FMT_UYVY8_2X8,
  C.MEDIA_BUS_FMT_YUYV8_2X8,
  C.MEDIA_BUS_FMT_RGB565_2X8_LE,
  C.MEDIA_BUS_FMT_RGB565_2X8_BE,
  ...BAYER_CODES,
];
const COLOUR = {
  ycbcr_enc: C.V4L2_YCBCR_ENC_601,
  quantization: C.V4L2_QUANTIZATION_FULL_RANGE,
  xfer_func: C.V4L2_XFER_FUNC_SRGB,
};
const USUAL_RATE = 30;

const modesFor = (code: number): Mode[] => (BAYER_CODES.includes(code) ? BAYER_MODES : MODES);
const intervalsOf = ({ topRate }: Mode): Fraction[] =>
  [15, 30, 60].map((rate) => perSecond(Math.min(rate, topRate)));
const firstFormats = (): BusFormat[] => [newFormat({ code: C.MEDIA_BUS_FMT_UYVY8_2X8, ...COLOUR })];

function nearestMode({ width, height }: Size, code: number): Mode {
  const distance = (to: Mode): number =>
    (Math.abs((to.width - width) | 0) + Math.abs((to.height - height) | 0)) >>> 0;
  const nearest = MODES.reduce((best, next) => (distance(next) <= distance(best) ? next : best));
  return modesFor(code).includes(nearest) ? nearest : BAYER_MODES[0];
}

function rateFor({ numerator, denominator }: Fraction, { topRate }: Mode): number {
  if (numerator === 0) return topRate;
  const wanted = Math.floor(((denominator + (numerator >>> 1)) >>> 0) / numerator);
  return Math.min(wanted <= 22 ? 15 : wanted <= 45 ? 30 : 60, topRate);
}

function listSize(arg: FrameSizeEntry): Verdict {
  const modes = modesFor(arg.code);
  if (modes === MODES) return despiteCode(readSize(arg, MODES), CODES.includes(arg.code), arg.code);
  const wrapped = arg.index + SMALL_MODES.length - 2 ** 32;
  if (wrapped < 0) return { ...readSize(arg, modes), rule: 'O56-2' };
  const { why } = readSize(arg, SMALL_MODES, wrapped);
  return departs('DEP-17', () => `${why()} The driver adds 7 to the index, and the sum has wrapped round.`);
}

function listInterval(arg: FrameIntervalEntry): Verdict {
  const found = MODES.find((candidate) => isSameSize(candidate, arg));
  const verdict = readInterval(arg, found && intervalsOf(found));
  if (!found || verdict.errno) return verdict;
  if (!CODES.includes(arg.code) || !modesFor(arg.code).includes(found))
    return despiteCode(verdict, false, arg.code);
  const isRepeat = intervalsOf(found)[arg.index - 1]?.denominator === arg.interval.denominator;
  return isRepeat
    ? departs('DEP-14', () => `${verdict.why()} It repeats the entry before, as this size goes no faster.`)
    : verdict;
}

/** A 5-megapixel sensor on a parallel bus, whose top rate depends on the size. */
export function newOv5640(): Device {
  const formats = firstFormats();
  let active = VGA;
  let working = USUAL_RATE;
  let reported = USUAL_RATE;
  let streaming = false;
  const stale = (): string =>
    `The sensor runs at ${working} fps, but the driver goes on reporting ${reported}.`;

  return newSubdev({
    name: 'ov5640',
    summary: 'the ov5640, a 5-megapixel sensor',
    evidence: 'recorded',
    label: 'sensor',
    codes: CODES,
    formats,
    newTryFormats: firstFormats,
    stream: (on) => (streaming = on),
    view: () => ({
      sizes: modesFor(formats[0].code).map(fixedRange),
      timing: { listed: intervalsOf(active), reported: perSecond(reported), working: perSecond(working) },
      streaming,
    }),
    handlers: {
      ...controlHandlers([]),
      SUBDEV_ENUM_FRAME_SIZE: listSize,
      SUBDEV_ENUM_FRAME_INTERVAL: listInterval,
      SUBDEV_S_FMT(arg, handle) {
        if (streaming && isTry(arg))
          return departs('DEP-16', () => 'While it streams, the sensor refuses even a TRY format.', {
            errno: 'EBUSY',
          });
        if (streaming) return refused('EBUSY', 'O56-5', () => 'The sensor is streaming. Stop it first.');
        const asked = arg.format;
        const code = CODES.includes(asked.code) ? asked.code : CODES[0];
        const chosen = nearestMode(asked, code);
        const colorspace =
          code === C.MEDIA_BUS_FMT_JPEG_1X8 ? C.V4L2_COLORSPACE_JPEG : C.V4L2_COLORSPACE_SRGB;
        arg.format = { ...asked, width: chosen.width, height: chosen.height, code, colorspace, ...COLOUR };
        formatsFor(arg, handle, formats)[0] = copied(arg.format);
        const verdict = formatSet(
          arg,
          asked,
          'O56-6',
          'the sensor takes the nearest size that the code has, and JPEG for a code that it lacks',
        );
        if (isTry(arg) || chosen === active) return verdict;

        const before = working;
        active = chosen;
        working = Math.min(USUAL_RATE, chosen.topRate);
        if (working === before) return verdict;
        return adjusted(
          'O56-8',
          () => `${verdict.why()} The new size resets the rate from ${before} to ${working} fps.`,
        );
      },
      SUBDEV_G_FRAME_INTERVAL(arg) {
        if (isTry(arg)) return refuseTryInterval();
        arg.interval = perSecond(reported);
        const why = (): string => `The interval is ${period(arg.interval)}.`;
        return working === reported ? answered('FI-2', why) : departs('DEP-15', stale);
      },
      SUBDEV_S_FRAME_INTERVAL(arg) {
        if (isTry(arg)) return refuseTryInterval();
        if (streaming)
          return refused(
            'EBUSY',
            'FI-9',
            () => 'The sensor is streaming. Trying again is no use until it stops.',
          );
        const asked = arg.interval;
        const rate = rateFor(asked, active);
        arg.interval = perSecond(rate);
        if (rate !== working) working = reported = rate;
        const why = (): string => `For ${period(asked)} the sensor grants ${period(arg.interval)}.`;
        if (working !== reported) return departs('DEP-15', () => `${why()} ${stale()}`);
        if (seconds(asked) === seconds(arg.interval)) return granted('O56-10', why);
        return adjusted(
          'O56-10',
          () =>
            `${why()} It rounds to 15, 30 or 60 fps, and ${dimensions(active)} allows ${active.topRate} at most.`,
        );
      },
    },
  });
}
