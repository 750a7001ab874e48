/** A word that is typed, the number behind it, and the text that is printed for that number. */
type Entry = readonly [typed: string, value: number, printed: string];

export const TUNER_MODES = ['mono', 'stereo', 'lang2', 'lang1', 'bilingual'];

export const MODULATOR_MODES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    mono: 0x1,
    stereo: 0x2,
    'mono-sap': 0x5,
    'stereo-sap': 0x6,
    bilingual: 0x8,
    'mono-rds': 0x11,
    'stereo-rds': 0x12,
  }),
);

/** For each family: all of it, then its variants by how they start, the longer start first. */
const STANDARDS: Record<string, [whole: number, variants: Record<string, number>]> = {
  pal: [0xff, { b: 0x7, g: 0x7, h: 0x8, i: 0x10, d: 0xe0, k: 0xe0, m: 0x100, nc: 0x400, n: 0x200, 6: 0x800 }],
  ntsc: [0xb000, { m: 0x1000, j: 0x2000, k: 0x8000 }],
  secam: [
    0xff0000,
    { b: 0xd0000, g: 0xd0000, h: 0xd0000, d: 0x320000, k: 0x320000, lc: 0x800000, l: 0x400000 },
  ],
};

export function standardNamed(text: string): number | undefined {
  const [, family, variant] = /^(pal|ntsc|secam)(?:-(.*))?$/s.exec(text.toLowerCase()) ?? [];
  if (!family) return undefined;
  const [whole, variants] = STANDARDS[family];
  return variant === undefined
    ? whole
    : Object.entries(variants).find(([start]) => variant.startsWith(start))?.[1];
}

/** The words for the fields of a format, by sub-option. */
export const FORMAT_WORDS = {
  field: [
    ['any', 0, 'Any'],
    ['none', 1, 'None'],
    ['top', 2, 'Top'],
    ['bottom', 3, 'Bottom'],
    ['interlaced', 4, 'Interlaced'],
    ['seq_tb', 5, 'Sequential Top-Bottom'],
    ['seq_bt', 6, 'Sequential Bottom-Top'],
    ['alternate', 7, 'Alternating'],
    ['interlaced_tb', 8, 'Interlaced Top-Bottom'],
    ['interlaced_bt', 9, 'Interlaced Bottom-Top'],
  ],
  colorspace: [
    ['smpte170m', 1, 'SMPTE 170M'],
    ['smpte240m', 2, 'SMPTE 240M'],
    ['rec709', 3, 'Rec. 709'],
    ['470m', 5, '470 System M'],
    ['470bg', 6, '470 System BG'],
    ['jpeg', 7, 'JPEG'],
    ['srgb', 8, 'sRGB'],
    ['oprgb', 9, 'opRGB'],
    ['bt2020', 10, 'BT.2020'],
    ['dcip3', 12, 'DCI-P3'],
  ],
  xfer: [
    ['rec709', 1, 'Rec. 709'],
    ['srgb', 2, 'sRGB'],
    ['oprgb', 3, 'opRGB'],
    ['smpte240m', 4, 'SMPTE 240M'],
    ['none', 5, 'None'],
    ['dcip3', 6, 'DCI-P3'],
    ['smpte2084', 7, 'SMPTE 2084'],
  ],
  ycbcr: [
    ['601', 1, 'ITU-R 601'],
    ['709', 2, 'Rec. 709'],
    ['xv601', 3, 'xvYCC 601'],
    ['xv709', 4, 'xvYCC 709'],
    ['bt2020', 6, 'BT.2020'],
    ['bt2020c', 7, 'BT.2020 Constant Luminance'],
    ['smpte240m', 8, 'SMPTE 240M'],
  ],
  hsv: [
    ['180', 128, 'HSV with Hue 0-179'],
    ['256', 129, 'HSV with Hue 0-255'],
  ],
  quantization: [
    ['full-range', 1, 'Full Range'],
    ['lim-range', 2, 'Limited Range'],
  ],
} as const satisfies Record<string, readonly Entry[]>;

export type FormatKey = keyof typeof FORMAT_WORDS;
