const REFLECTED_POLYNOMIAL = 0xac9a;

/** Row n, at `n * 256`, holds the effect of a byte that n more bytes follow. A dword then takes one round. */
const TABLE = new Uint16Array(4 * 256);
for (let byte = 0; byte < 256; byte++) {
  let crc = byte;
  for (let row = 0; row < 4; row++) {
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ REFLECTED_POLYNOMIAL : crc >>> 1;
    TABLE[row * 256 + byte] = crc;
  }
}

export function crcOfDword(crc: number, dword: number): number {
  const mixed = crc ^ dword;
  return (
    TABLE[768 + (mixed & 0xff)] ^
    TABLE[512 + ((mixed >>> 8) & 0xff)] ^
    TABLE[256 + ((mixed >>> 16) & 0xff)] ^
    TABLE[mixed >>> 24]
  );
}

/** Feeds the low half and XORs in the high one. That gives the CRC to store, or 0 once it is stored. */
export function crcOfHeader(crc: number, header: number): number {
  const mixed = crc ^ header;
  return TABLE[256 + (mixed & 0xff)] ^ TABLE[(mixed >>> 8) & 0xff] ^ (header >>> 16);
}
