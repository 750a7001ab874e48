import { hexDigits } from '../../../text/phrases.ts';
import { asInteger, asOneOf } from '../../arguments.ts';
import { asDwords } from '../message.ts';
import { INTEGER_LENGTHS } from './build.ts';
import { bytesOf, MAX_PAYLOAD_BYTES, payloadBytes } from './layout.ts';

/** What reading an attribute of each type gives. */
export interface AttributeValues {
  /** `bytes` has all that the length field covers; `value` stops at the first zero. */
  string: { value: string; bytes: number[] };
  mac: { value: string; vlan: number };
  /** A bigint when `len` is 8. */
  unsigned: { value: number | bigint };
  /** A bigint when `len` is 8. */
  signed: { value: number | bigint };
  struct: { value: number[] };
}

/** An attribute's value, or PARAM if its length field is not the one asked for. */
export type ReadResult<Type extends keyof AttributeValues> =
  ({ result: 'OK' } & AttributeValues[Type]) | { result: 'PARAM' };

type Read<Type extends keyof AttributeValues> = (dwords: number[], len: number) => ReadResult<Type>;

function readInteger(dwords: number[], len: number, signed: boolean): ReadResult<'signed'> {
  if (bytesOf(dwords[0]) !== asOneOf('len', len, INTEGER_LENGTHS)) return { result: 'PARAM' };
  const bits = payloadBytes(dwords, 0, len).reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  const value = signed ? BigInt.asIntN(len * 8, bits) : bits;
  return { result: 'OK', value: len === 8 ? value : Number(value) };
}

const READERS: { [Type in keyof AttributeValues]: Read<Type> } = {
  string(dwords) {
    const bytes = payloadBytes(dwords, 0, bytesOf(dwords[0]));
    return { result: 'OK', bytes, value: new TextDecoder().decode(Uint8Array.from(bytes)).split('\0')[0] };
  },
  mac(dwords) {
    const bytes = payloadBytes(dwords, 0, 8);
    const pairs = bytes.slice(0, 6).map((byte) => hexDigits(byte, 2));
    return { result: 'OK', value: pairs.join(':'), vlan: bytes[6] | (bytes[7] << 8) };
  },
  unsigned: (dwords, len) => readInteger(dwords, len, false),
  signed: (dwords, len) => readInteger(dwords, len, true),
  struct(dwords, len) {
    if (bytesOf(dwords[0]) !== asInteger('len', len, 0, MAX_PAYLOAD_BYTES)) return { result: 'PARAM' };
    return { result: 'OK', value: payloadBytes(dwords, 0, len) };
  },
};

/**
 * Reads the attribute that begins at `dwords[0]` (`fm10k_tlv_attr_get_…`).
 * `len` is the size in bytes that an integer or a struct must have.
 */
export function readAttribute<Type extends keyof AttributeValues>(
  dwords: readonly number[],
  type: Type,
  len: number = 4,
): ReadResult<Type> {
  asOneOf('type', type, Object.keys(READERS));
  return READERS[type](asDwords('dwords', dwords), len);
}
