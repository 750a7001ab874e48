/** The dword that begins a message or an attribute, from the highest bits to the lowest. */
export const TLV_LAYOUT = {
  length: { shift: 20, width: 12 },
  ignored: { shift: 17, width: 3 },
  message: { shift: 16, width: 1 },
  id: { shift: 0, width: 16 },
} as const;

/** The most whole dwords that the length field can count, in bytes. */
export const MAX_PAYLOAD_BYTES = 4092;
/** A header whose length field is all ones, with its payload. */
export const MAX_TLV_DWORDS = 1025;

const MESSAGE_FLAG = 1 << TLV_LAYOUT.message.shift;

export const idOf = (header: number): number => header & 0xffff;
export const bytesOf = (header: number): number => header >>> 20;
export const isMessage = (header: number): boolean => (header & MESSAGE_FLAG) !== 0;
export const dwordsOf = (header: number): number => 1 + ((bytesOf(header) + 3) >> 2);

export const attributeHeader = (id: number, bytes: number): number => ((bytes << 20) | id) >>> 0;
export const messageHeader = (id: number, bytes: number): number => attributeHeader(id | MESSAGE_FLAG, bytes);

/** Byte `index` of the payload whose header is at `at`. Past the end of `dwords` it is zero. */
export function payloadByte(dwords: ArrayLike<number>, at: number, index: number): number {
  return ((dwords[at + 1 + (index >> 2)] ?? 0) >>> ((index & 3) * 8)) & 0xff;
}

export function payloadBytes(dwords: ArrayLike<number>, at: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => payloadByte(dwords, at, index));
}

/** Bytes fill dwords from the low end, and the padding is zero. */
export function packBytes(bytes: readonly number[]): number[] {
  const dwords = new Uint32Array(Math.ceil(bytes.length / 4));
  bytes.forEach((byte, index) => (dwords[index >> 2] |= byte << ((index & 3) * 8)));
  return [...dwords];
}
