import { copied } from '../abi/bytes.ts';
import type { BusFormat } from '../abi/structs.ts';
import * as C from '../constants/index.ts';
import type { Device } from '../core/device.ts';
import { answered, departs, pastTheEnd, refused } from '../core/verdict.ts';
import { codeName } from '../names.ts';
import type { SizeRange } from '../snapshot.ts';
import { clamp } from '../units.ts';
import { formatSet, formatsFor, newFormat, newSubdev } from './subdev.ts';

const CODES = [
  C.MEDIA_BUS_FMT_BGR888_1X24,
  C.MEDIA_BUS_FMT_BGR888_3X8,
  C.MEDIA_BUS_FMT_RGB888_1X24,
  C.MEDIA_BUS_FMT_RGB888_2X12_BE,
  C.MEDIA_BUS_FMT_RGB888_2X12_LE,
  C.MEDIA_BUS_FMT_RGB888_3X8,
  C.MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,
  C.MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA,
  C.MEDIA_BUS_FMT_RGB888_1X32_PADHI,
  C.MEDIA_BUS_FMT_GBR888_1X24,
  C.MEDIA_BUS_FMT_ARGB8888_1X32,
];
const USUAL_CODE = C.MEDIA_BUS_FMT_RGB888_1X24;
const RANGE: SizeRange = { min_width: 16, max_width: 4096, min_height: 16, max_height: 2160 };
const RANGE_TEXT = 'from 16×16 to 4096×2160';
const [SINK, SOURCE] = [0, 1];

const accepts = (code: number): boolean => code === 0 || CODES.includes(code);
const firstFormats = (): BusFormat[] => [SINK, SOURCE].map(() => newFormat({ code: USUAL_CODE }));

function colourOf(asked: BusFormat): Partial<BusFormat> {
  const isKnown = asked.colorspace > 0 && asked.colorspace <= C.V4L2_COLORSPACE_DCI_P3;
  const upTo = (value: number, highest: number): number => (isKnown && value <= highest ? value : 0);
  return {
    colorspace: isKnown ? asked.colorspace : 0,
    ycbcr_enc: upTo(asked.ycbcr_enc, C.V4L2_YCBCR_ENC_SMPTE240M),
    quantization: upTo(asked.quantization, C.V4L2_QUANTIZATION_LIM_RANGE),
    xfer_func: upTo(asked.xfer_func, C.V4L2_XFER_FUNC_SMPTE2084),
  };
}

/** The scaler of the kernel's virtual camera pipeline. Images enter at pad 0 and leave at pad 1. */
export function newVimcScaler(): Device {
  const formats = firstFormats();
  return newSubdev({
    name: 'vimc-scaler',
    summary: 'the scaler of vimc, the kernel’s virtual camera',
    evidence: 'recorded',
    path: '/dev/v4l-subdev5',
    label: 'scaler',
    codes: CODES,
    formats,
    newTryFormats: firstFormats,
    view: () => ({ sizes: [RANGE] }),
    handlers: {
      SUBDEV_ENUM_FRAME_SIZE(arg) {
        if (!accepts(arg.code))
          return refused('EINVAL', 'EFS-4', () => `The scaler does not have the code ${codeName(arg.code)}.`);
        if (arg.index > 0) return pastTheEnd('EFS-2', arg.index, 1, 'size');
        Object.assign(arg, RANGE);
        const why = `The only entry is a range, ${RANGE_TEXT}.`;
        return arg.code
          ? answered('EFS-2', () => why)
          : departs('DEP-18', () => `${why} The scaler takes 0 for a code.`);
      },
      SUBDEV_S_FMT(arg, handle) {
        const asked = arg.format;
        const pair = formatsFor(arg, handle, formats);
        const size = {
          width: clamp(asked.width, RANGE.min_width, RANGE.max_width) & ~1,
          height: clamp(asked.height, RANGE.min_height, RANGE.max_height) & ~1,
        };
        const how = `the scaler takes even sizes ${RANGE_TEXT}`;
        if (arg.pad === SOURCE) {
          arg.format = copied(Object.assign(pair[SOURCE], size));
          return formatSet(arg, asked, 'SCL-5', `${how}, and the source keeps the sink’s code`);
        }
        arg.format = newFormat({
          ...size,
          code: accepts(asked.code) ? asked.code : USUAL_CODE,
          ...colourOf(asked),
        });
        pair[SINK] = copied(arg.format);
        pair[SOURCE] = copied(arg.format);
        const verdict = formatSet(arg, asked, 'SCL-7', `${how}, in its own RGB codes`);
        const why = (): string => `${verdict.why()} The source pad gets a copy.`;
        return asked.code
          ? { ...verdict, why }
          : departs('DEP-18', () => `${why()} The scaler takes 0 for a code.`);
      },
    },
  });
}
