import { asFields, asInteger, asList, asOneOf, asString, refuse, UsageError } from '../../arguments.ts';
import type { ResultCode } from '../results.ts';
import { attributeHeader, MAX_PAYLOAD_BYTES, messageHeader, packBytes } from './layout.ts';

/** One attribute of a TLV message. Ids below 32 can be parsed. */
export type Attribute =
  /** Text, or its bytes, up to the first zero. The terminator is added. */
  | { id: number; type: 'string'; value: string | number[] }
  /** An address such as `'12:34:56:78:9a:bc'`, and a 16-bit VLAN. */
  | { id: number; type: 'mac'; value: string; vlan?: number }
  /** True by being present. */
  | { id: number; type: 'bool' }
  /** An integer of `len` bytes: 1, 2, 4 (the default) or 8. Higher bytes are cut off, as in C. */
  | { id: number; type: 'int'; value: number | bigint; len?: number }
  /** Raw bytes, a multiple of four. */
  | { id: number; type: 'struct'; value: number[] }
  /** Attributes inside an attribute. An empty nest is left out. */
  | { id: number; type: 'nested'; value: Attribute[] };

/** A message, and what the driver said to each attribute. */
export interface BuiltMessage {
  dwords: number[];
  /** One for each attribute; that of a nest follows those of its members. A refused one is left out. */
  results: ResultCode[];
}

export const INTEGER_LENGTHS: readonly number[] = [1, 2, 4, 8];

const FIELDS_BY_TYPE = {
  string: ['id', 'type', 'value'],
  mac: ['id', 'type', 'value', 'vlan'],
  bool: ['id', 'type'],
  int: ['id', 'type', 'value', 'len'],
  struct: ['id', 'type', 'value'],
  nested: ['id', 'type', 'value'],
} as const;

type Fields = Partial<Record<'value' | 'vlan' | 'len', unknown>>;

/** What follows an attribute's header. `length` is given where it is not the number of bytes. */
interface Payload {
  bytes: number[];
  length?: number;
}

const asBytes = (name: string, value: unknown): number[] =>
  asList(name, value, (item, byte) => asInteger(item, byte, 0, 255), MAX_PAYLOAD_BYTES);

/** Each gives `undefined` for a value that the driver refuses. */
const PAYLOADS = {
  string(name: string, { value }: Fields): Payload {
    const text = typeof value === 'string' ? [...new TextEncoder().encode(value)] : value;
    const bytes = [...asBytes(`${name}.value`, text), 0];
    return { bytes: bytes.slice(0, bytes.indexOf(0) + 1) };
  },
  mac(name: string, { value, vlan = 0 }: Fields): Payload {
    const address = asString(`${name}.value`, value);
    if (!/^[\da-f]{2}(:[\da-f]{2}){5}$/i.test(address)) {
      refuse(`${name}.value`, "an address such as '12:34:56:78:9a:bc'", value);
    }
    const tag = asInteger(`${name}.vlan`, vlan, 0, 0xffff);
    return {
      length: 6,
      bytes: [...address.split(':').map((pair) => parseInt(pair, 16)), tag & 0xff, tag >> 8],
    };
  },
  bool: (): Payload => ({ bytes: [] }),
  int(name: string, { value, len = 4 }: Fields): Payload | undefined {
    if (typeof value !== 'bigint' && !Number.isSafeInteger(value)) {
      refuse(`${name}.value`, 'a whole number, or a bigint from 2⁵³ on', value);
    }
    const length = asInteger(`${name}.len`, len, 0, 0xffffffff);
    if (!INTEGER_LENGTHS.includes(length)) return undefined;
    const whole = BigInt(value as number | bigint);
    return { bytes: Array.from({ length }, (_, index) => Number((whole >> BigInt(index * 8)) & 0xffn)) };
  },
  struct(name: string, { value }: Fields): Payload | undefined {
    const bytes = asBytes(`${name}.value`, value);
    return bytes.length > 0 && bytes.length % 4 === 0 ? { bytes } : undefined;
  },
};

function encodeAttribute(name: string, attribute: unknown, results: ResultCode[]): number[] {
  const given = asFields(name, attribute, ['id', 'type', 'value', 'vlan', 'len']);
  const type = asOneOf(`${name}.type`, given.type, Object.keys(FIELDS_BY_TYPE) as Attribute['type'][]);
  asFields(name, attribute, FIELDS_BY_TYPE[type]);
  const id = asInteger(`${name}.id`, given.id, 0, 0xffff);

  if (type === 'nested') {
    const members = encodeAttributes(`${name}.value`, given.value, results);
    results.push('OK');
    return members.length > 0 ? [attributeHeader(id, members.length * 4), ...members] : [];
  }
  const payload = PAYLOADS[type](name, given);
  results.push(payload ? 'OK' : 'PARAM');
  return payload
    ? [attributeHeader(id, payload.length ?? payload.bytes.length), ...packBytes(payload.bytes)]
    : [];
}

function encodeAttributes(name: string, attributes: unknown, results: ResultCode[]): number[] {
  const encode = (item: string, attribute: unknown): number[] => encodeAttribute(item, attribute, results);
  const dwords = asList(name, attributes, encode, MAX_PAYLOAD_BYTES).flat();
  if (dwords.length * 4 > MAX_PAYLOAD_BYTES) {
    throw new UsageError(
      `${name} take ${dwords.length * 4} bytes. A message holds ${MAX_PAYLOAD_BYTES} at most.`,
    );
  }
  return dwords;
}

/** Builds a message from attributes (`fm10k_tlv_msg_init` and `fm10k_tlv_attr_put_…`). */
export function buildMessage(id: number, attributes: readonly Attribute[]): BuiltMessage {
  const results: ResultCode[] = [];
  const payload = encodeAttributes('attributes', attributes, results);
  return { dwords: [messageHeader(asInteger('id', id, 0, 0xffff), payload.length * 4), ...payload], results };
}
