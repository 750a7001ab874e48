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

/** The part that one dword plays in a message. */
export interface DwordRole {
  /** Which attribute it belongs to, from 1, or 0 for none. */
  attribute: number;
  header?: { id: number; bytes: number };
}

/** Reads a payload as attributes if it divides into them exactly, and as raw dwords otherwise. */
export function dissect(dwords: readonly number[]): DwordRole[] {
  const headerAt = (at: number): DwordRole['header'] => ({
    id: idOf(dwords[at]),
    bytes: bytesOf(dwords[at]),
  });
  const raw: DwordRole[] = dwords.map((_, at) =>
    at === 0 ? { attribute: 0, header: headerAt(0) } : { attribute: 0 },
  );
  const roles = raw.slice(0, 1);
  for (let attribute = 1; roles.length < dwords.length; attribute++) {
    const length = dwordsOf(dwords[roles.length]);
    roles.push(
      { attribute, header: headerAt(roles.length) },
      ...Array.from({ length: length - 1 }, () => ({ attribute })),
    );
  }
  // Small raw numbers would pass for a row of empty attributes.
  const hasContent = roles.slice(1).some(({ header }) => header?.bytes);
  return roles.length === dwords.length && hasContent ? roles : raw;
}
