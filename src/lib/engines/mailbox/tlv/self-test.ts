import { asInteger } from '../../arguments.ts';
import type { ResultCode } from '../results.ts';
import { type Attribute, buildMessage } from './build.ts';
import { bytesOf, payloadBytes } from './layout.ts';
import { parseAt, type SchemaEntry } from './parse.ts';

export const TEST_MESSAGE_ID = 0;
export const NEST_ID = 12;
export const VERDICT_ID = 13;

/** The schema of the driver's self-test message (`fm10k_tlv_msg_test_attr`). */
export const TEST_SCHEMA: readonly SchemaEntry[] = [
  { id: 1, type: 'string', len: 80 },
  { id: 2, type: 'mac' },
  { id: 3, type: 'unsigned', len: 1 },
  { id: 4, type: 'unsigned', len: 2 },
  { id: 5, type: 'unsigned', len: 4 },
  { id: 6, type: 'unsigned', len: 8 },
  { id: 7, type: 'signed', len: 1 },
  { id: 8, type: 'signed', len: 2 },
  { id: 9, type: 'signed', len: 4 },
  { id: 10, type: 'signed', len: 8 },
  { id: 11, type: 'struct', len: 8 },
  { id: NEST_ID, type: 'nested' },
  { id: VERDICT_ID, type: 'signed', len: 4 },
];

/** The values that the self-test sends and expects. */
export const TEST_ATTRIBUTES: readonly Attribute[] = [
  { id: 1, type: 'string', value: 'fm10k' },
  { id: 2, type: 'mac', value: '12:34:56:78:9a:bc', vlan: 0x0fed },
  { id: 3, type: 'int', len: 1, value: 0x87 },
  { id: 4, type: 'int', len: 2, value: 0x8765 },
  { id: 5, type: 'int', len: 4, value: 0x87654321 },
  { id: 6, type: 'int', len: 8, value: 0xfedcba9876543210n },
  { id: 7, type: 'int', len: 1, value: -0x12 },
  { id: 8, type: 'int', len: 2, value: -0x1234 },
  { id: 9, type: 'int', len: 4, value: -0x1235678 },
  { id: 10, type: 'int', len: 8, value: -0x123456789abcdef0n },
  { id: 11, type: 'struct', value: [0x78, 0x56, 0x34, 0x12, 0xf0, 0xde, 0xbc, 0x9a] },
];

/**
 * The message that `ethtool -t` sends from a VF (`fm10k_tlv_msg_test_create`).
 * Bit k of `flags` puts in reference attribute k, for k from 1 to 11. Bit 12 + k puts it in the nest.
 */
export function testMessage(flags: number): number[] {
  asInteger('flags', flags, 0, 0xffffffff);
  const chosen = (bits: number): Attribute[] => TEST_ATTRIBUTES.filter(({ id }) => bits & (1 << id));
  const nest: Attribute = { id: NEST_ID, type: 'nested', value: chosen(flags >>> NEST_ID) };
  return buildMessage(TEST_MESSAGE_ID, [...chosen(flags), nest]).dwords;
}

function holdsWrongValue(dwords: ArrayLike<number>, offsets: Record<number, number>): boolean {
  return TEST_ATTRIBUTES.some((attribute) => {
    if (!(attribute.id in offsets)) return false;
    const reference = buildMessage(TEST_MESSAGE_ID, [attribute]).dwords;
    // The VLAN lies in the padding after a MAC address, and is compared too.
    const count = attribute.type === 'mac' ? 8 : bytesOf(reference[1]);
    const found = payloadBytes(dwords, offsets[attribute.id], count);
    return payloadBytes(reference, 1, count).some((byte, index) => byte !== found[index]);
  });
}

/** What the receiver of a test message thinks of it. */
export function testVerdict(dwords: ArrayLike<number>, offsets: Record<number, number>): ResultCode {
  if (holdsWrongValue(dwords, offsets)) return 'INVALID_VALUE';
  if (!(NEST_ID in offsets)) return 'OK';
  const nest = parseAt(dwords, offsets[NEST_ID], TEST_SCHEMA);
  if (nest.result !== 'OK') return nest.result;
  if (holdsWrongValue(dwords, nest.offsets)) return 'INVALID_VALUE';
  return NEST_ID in nest.offsets ? 'PARAM' : 'OK';
}
