/** A run of bits in a dword. */
export interface BitRange {
  shift: number;
  width: number;
}

/** The fields of both header formats, from the highest bits to the lowest. */
export const HEADER_LAYOUTS = {
  pfvf: {
    upper: { shift: 16, width: 16 },
    rsvd0: { shift: 12, width: 4 },
    head: { shift: 8, width: 4 },
    tail: { shift: 4, width: 4 },
    type: { shift: 0, width: 4 },
  },
  sm: {
    err: { shift: 28, width: 4 },
    head: { shift: 16, width: 12 },
    ver: { shift: 12, width: 4 },
    tail: { shift: 0, width: 12 },
  },
} as const;

/** The values of a PF/VF header's `type` field (`enum fm10k_msg_type`). */
export const HEADER_TYPES = { data: 0x8, connect: 0xc, disconnect: 0xd, error: 0xe } as const;

export type HeaderType = keyof typeof HEADER_TYPES;

export function headerTypeName(type: number): HeaderType | undefined {
  return (Object.keys(HEADER_TYPES) as HeaderType[]).find((name) => HEADER_TYPES[name] === type);
}

export function readField(header: number, { shift, width }: BitRange): number {
  return (header >>> shift) & ((1 << width) - 1);
}

/** `value`, cut to the field's width and moved into its place. */
export function asField(value: number, { shift, width }: BitRange): number {
  return (value & ((1 << width) - 1)) << shift;
}
