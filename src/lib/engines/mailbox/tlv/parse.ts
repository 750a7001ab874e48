import { asFields, asInteger, asList, asOneOf } from '../../arguments.ts';
import { bytesOf, dwordsOf, idOf, isMessage, payloadByte } from './layout.ts';

const SCHEMA_TYPES = ['string', 'mac', 'bool', 'unsigned', 'signed', 'struct', 'nested', 'invalid'] as const;

/** What a parser expects of one attribute id (`struct fm10k_tlv_attr`). */
export interface SchemaEntry {
  id: number;
  type: (typeof SCHEMA_TYPES)[number];
  /** In bytes: the exact size of an integer or a struct, or the most that a string may take. */
  len?: number;
}

/** The attributes that a parser knows, in rising order of id. With `null` the payload is not looked at. */
export type Schema = readonly SchemaEntry[] | null;

/** What a parse found. */
export interface ParseResult {
  result: 'OK' | 'PARAM' | 'NOT_IMPLEMENTED';
  /** For each attribute id, the dword at which its header stands. */
  offsets: Record<number, number>;
  /** Why the result is not OK. */
  reason?: string;
}

/** A handler is given this many attribute slots (`FM10K_TLV_RESULTS_MAX`). */
export const RESULTS_MAX = 32;

export function asSchema(name: string, value: unknown): Schema {
  if (value === null || value === undefined) return null;
  return asList(name, value, (item, entry) => {
    const { id, type, len = 0 } = asFields(item, entry, ['id', 'type', 'len']);
    return {
      id: asInteger(`${item}.id`, id, 0, 0xffff),
      type: asOneOf(`${item}.type`, type, SCHEMA_TYPES),
      len: asInteger(`${item}.len`, len, 0, 0xffff),
    };
  });
}

/** What the schema wants of the attribute at `at`, if the attribute falls short of it. */
function unmetDemand({ type, len = 0 }: SchemaEntry, dwords: ArrayLike<number>, at: number): string | false {
  const bytes = bytesOf(dwords[at] ?? 0);
  switch (type) {
    case 'string': {
      const fits = bytes >= 1 && bytes <= len && payloadByte(dwords, at, bytes - 1) === 0;
      return !fits && `a string of 1 to ${len} bytes that ends in a zero`;
    }
    case 'mac':
      return bytes !== 6 && 'a MAC address of 6 bytes';
    case 'bool':
      return bytes !== 0 && 'a flag with no payload';
    case 'unsigned':
    case 'signed':
      return bytes !== len && `a ${len}-byte integer`;
    case 'struct':
      return (bytes !== len || bytes % 4 !== 0) && `a struct of ${len} bytes in whole dwords`;
    case 'nested':
      return bytes % 4 !== 0 && 'a nest of whole dwords';
    case 'invalid':
      return 'it to be absent';
  }
}

const refused = (reason: string): ParseResult => ({ result: 'PARAM', offsets: {}, reason });

/** Parses the message or nest whose header is at `start`. Offsets count from the start of `dwords`. */
export function parseAt(dwords: ArrayLike<number>, start: number, schema: Schema): ParseResult {
  const length = bytesOf(dwords[start]);
  if (length === 0) return { result: 'OK', offsets: {} };
  if (schema === null) return { result: 'OK', offsets: { 0: start } };

  const offsets: Record<number, number> = {};
  let consumed = 0;
  while (consumed < length) {
    const at = start + 1 + consumed / 4;
    const header = dwords[at] ?? 0;
    const id = idOf(header);
    if (id >= RESULTS_MAX) {
      return { result: 'NOT_IMPLEMENTED', offsets, reason: `attribute id ${id} is above ${RESULTS_MAX - 1}` };
    }
    if (isMessage(header)) return refused(`attribute ${id} has the message bit set`);
    const entry = schema.find((candidate) => candidate.id === id);
    const demand = entry && unmetDemand(entry, dwords, at);
    if (demand)
      return refused(`attribute ${id} has length ${bytesOf(header)}, but the schema wants ${demand}`);
    if (entry) offsets[id] = at;
    consumed += dwordsOf(header) * 4;
  }
  if (consumed !== length)
    return refused(`its attributes take ${consumed} bytes, but its header says ${length}`);
  return { result: 'OK', offsets };
}
