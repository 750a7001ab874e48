// The parts of the protocol that need no link, with their arguments checked for scripts.
import { asFields, asInteger, asList, asOneOf } from '../arguments.ts';
import { CRC_SEED, GEOMETRY, type LinkKind } from './constants.ts';
import { crcOfDword, crcOfHeader } from './crc.ts';
import { asField, type BitRange, HEADER_LAYOUTS, readField } from './header.ts';
import { advance, distance } from './indices.ts';
import { asDword, asDwords } from './message.ts';
import type { ResultCode } from './results.ts';
import { dwordsOf } from './tlv/layout.ts';
import { asSchema, parseAt, type ParseResult, type Schema } from './tlv/parse.ts';
import { faultInPfVfHeader, faultInSmHeader, FAULTS } from './validation.ts';

/** The fields of a header. On the PF/VF link, `upper` is the CRC, the size or the error code, by `type`. */
export type HeaderFields<Link extends LinkKind> = Record<keyof (typeof HEADER_LAYOUTS)[Link], number>;

const asLink = (link: unknown): LinkKind => asOneOf('link', link, ['pfvf', 'sm']);
const layoutOf = (link: unknown): Record<string, BitRange> => HEADER_LAYOUTS[asLink(link)];

/**
 * The mailbox's CRC-16 (`fm10k_crc_16b`), continued from `seed` (0xffff by default) over `halves` 16-bit units
 * (all by default). With an odd number, the last dword's high half is XORed into the result, as for a header.
 */
export function crc16(dwords: readonly number[], options: { seed?: number; halves?: number } = {}): number {
  const data = asList('dwords', dwords, asDword);
  const { seed = CRC_SEED, halves = 2 * data.length } = asFields('options', options, ['seed', 'halves']);
  const count = asInteger('halves', halves, 0, 2 * data.length);
  const crc = data.slice(0, count >> 1).reduce(crcOfDword, asInteger('seed', seed, 0, 0xffff));
  return count % 2 === 0 ? crc : crcOfHeader(crc, data[count >> 1]);
}

/** Packs fields into a header dword. Missing ones are 0, and each is cut to its width. */
export function encodeHeader<Link extends LinkKind>(link: Link, fields: Partial<HeaderFields<Link>>): number {
  const layout = layoutOf(link);
  const given = asFields('fields', fields, Object.keys(layout));
  const parts = Object.entries(layout).map(([name, bits]) => asField(asDword(name, given[name] ?? 0), bits));
  return parts.reduce((header, part) => header | part) >>> 0;
}

/** Splits a header dword into its fields. */
export function decodeHeader<Link extends LinkKind>(link: Link, header: number): HeaderFields<Link> {
  const dword = asDword('header', header);
  const fields = Object.entries(layoutOf(link)).map(([name, bits]) => [name, readField(dword, bits)]);
  return Object.fromEntries(fields) as HeaderFields<Link>;
}

/** What an end with the given indices would say to a header, before any CRC (`fm10k_mbx_validate_msg_hdr`). */
export function validateHeader(
  link: LinkKind,
  header: number,
  reader: { head: number; tail: number; tail_len: number },
): ResultCode {
  const given = asFields('reader', reader, ['head', 'tail', 'tail_len']);
  const [head, tail, tailLen] = (['head', 'tail', 'tail_len'] as const).map((name) =>
    asInteger(`reader.${name}`, given[name], 0, 0xffff),
  );
  const faultIn = asLink(link) === 'pfvf' ? faultInPfVfHeader : faultInSmHeader;
  const fault = faultIn(asDword('header', header), { head, tail, tailLen });
  return fault ? FAULTS[fault] : 'OK';
}

/** A head or tail index moved by `steps`, which may be negative (`fm10k_mbx_tail_add`, `fm10k_mbx_tail_sub`). */
export function indexAdd(link: LinkKind, index: number, steps: number): number {
  const geometry = GEOMETRY[asLink(link)];
  return advance(
    geometry,
    asInteger('index', index, 1, geometry.lastIndex),
    asInteger('steps', steps, -0xffff, 0xffff),
  );
}

/** The steps from one index forward to another (`fm10k_mbx_index_len`). */
export function indexLen(link: LinkKind, from: number, to: number): number {
  const geometry = GEOMETRY[asLink(link)];
  return distance(
    geometry,
    asInteger('from', from, 1, geometry.lastIndex),
    asInteger('to', to, 1, geometry.lastIndex),
  );
}

/** How many dwords a message or an attribute with this header takes in all (`FM10K_TLV_DWORD_LEN`). */
export function dwordLen(header: number): number {
  return dwordsOf(asDword('header', header));
}

/** Finds the attributes of a message or a nest, and checks them against a schema (`fm10k_tlv_attr_parse`). */
export function parseMessage(dwords: readonly number[], schema: Schema): ParseResult {
  return parseAt(asDwords('dwords', dwords), 0, asSchema('schema', schema));
}
