import * as mailbox from '../../../../src/lib/engines/mailbox/index.ts';

type RecordedSchema = null | 'test' | [number, mailbox.SchemaEntry['type'], number][];

interface RecordedAttribute {
  type: mailbox.Attribute['type'];
  id: number;
  bytes: string;
  vlan: number;
  len: number;
  value: string;
  attrs: RecordedAttribute[];
}

type Numbers = 'rounds' | 'count' | 'dwords' | 'at' | 'bit' | 'halves' | 'index' | 'n' | 'to' | 'id' | 'len';

/** Every argument that some op has. */
export type Args = Record<Numbers | 'head' | 'tail' | 'tail_len' | 'flags', number> &
  Record<'msg' | 'words' | 'irq' | 'seed' | 'hdr' | 'attr', string> &
  Record<'end' | 'first', mailbox.EndName> & {
    peer?: boolean;
    gen: number[];
    layout: mailbox.LinkKind;
    type: never;
    attrs: RecordedAttribute[];
    schema: RecordedSchema;
    table: null | { entries: [number, RecordedSchema, mailbox.Action][]; default: mailbox.Action };
  };

export const fromHex = (words: string) => (words.match(/\S+/g) ?? []).map((word) => parseInt(word, 16));
export const toHex = (dwords: number[]) =>
  dwords.map((dword) => dword.toString(16).padStart(8, '0')).join(' ');
const fromBytes = (bytes: string) => [...Buffer.from(bytes, 'hex')];
const toBytes = (bytes: number[]) => Buffer.from(bytes).toString('hex');

export const toSchema = (schema: RecordedSchema): mailbox.Schema =>
  schema === 'test' ? mailbox.TEST_SCHEMA : (schema?.map(([id, type, len]) => ({ id, type, len })) ?? null);

function toAttribute({ type, id, bytes, vlan, len, value, attrs }: RecordedAttribute): mailbox.Attribute {
  if (type === 'bool') return { type, id };
  if (type === 'int') return { type, id, len, value: BigInt(value) };
  if (type === 'mac') return { type, id, vlan, value: bytes.replace(/..(?!$)/g, '$&:') };
  if (type === 'nested') return { type, id, value: attrs.map(toAttribute) };
  return { type, id, value: fromBytes(bytes) };
}

function toReading({ attr, type, len }: Args) {
  const reading: mailbox.ReadResult<'string' | 'mac' | 'signed' | 'struct'> = mailbox.readAttribute(
    fromHex(attr),
    type,
    len,
  );
  const rc = mailbox.RESULT_CODES[reading.result];
  if (reading.result !== 'OK') return { rc };
  if ('vlan' in reading) return { rc, bytes: reading.value.replaceAll(':', ''), vlan: reading.vlan };
  if ('bytes' in reading) return { rc, bytes: toBytes(reading.bytes) };
  return Array.isArray(reading.value)
    ? { rc, bytes: toBytes(reading.value) }
    : { rc, value: String(reading.value) };
}

export const CODEC_OPS: Record<string, (args: Args) => object> = {
  crc: ({ words, seed, halves }) => ({
    crc: toHex([mailbox.crc16(fromHex(words), { seed: parseInt(seed, 16), halves })]).slice(4),
  }),
  encode: ({ layout, ...fields }) => ({ hdr: toHex([mailbox.encodeHeader(layout, fields)]) }),
  decode: ({ layout, hdr }) => mailbox.decodeHeader(layout, parseInt(hdr, 16)),
  index: ({ index, n, to }) => ({
    forward: mailbox.indexAdd('pfvf', index, n),
    back: mailbox.indexAdd('pfvf', index, -n),
    distance: mailbox.indexLen('pfvf', index, to),
  }),
  validate: ({ layout, hdr, ...reader }) => ({
    rc: mailbox.RESULT_CODES[mailbox.validateHeader(layout, parseInt(hdr, 16), reader)],
  }),
  tlv_dwords: ({ hdr }) => ({ dwords: mailbox.dwordLen(parseInt(hdr, 16)) }),
  tlv_build({ id, attrs }) {
    const { dwords, results } = mailbox.buildMessage(id, attrs.map(toAttribute));
    return { msg: toHex(dwords), rcs: results.map((result) => mailbox.RESULT_CODES[result]) };
  },
  tlv_get: toReading,
  tlv_parse({ msg, schema }) {
    const { result, offsets } = mailbox.parseMessage(fromHex(msg), toSchema(schema));
    const rc = mailbox.RESULT_CODES[result];
    return rc < 0 ? { rc } : { rc, attrs: offsets };
  },
  tlv_test_msg: ({ flags }) => ({ msg: toHex(mailbox.testMessage(flags)) }),
};
