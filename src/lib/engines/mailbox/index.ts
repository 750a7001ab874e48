export type { Evidence, Step } from '../engine.ts';
export {
  crc16,
  decodeHeader,
  dwordLen,
  encodeHeader,
  type HeaderFields,
  indexAdd,
  indexLen,
  parseMessage,
  validateHeader,
} from './codec.ts';
export { DOORBELL, type EndName, GEOMETRY, type LinkKind, type State } from './constants.ts';
export type { Stats } from './counters.ts';
export type { Delivery, MailboxDetail } from './detail.ts';
export { type Action, type Handler, type HandlerTable, STANDARD_HANDLERS } from './handlers.ts';
export { HEADER_TYPES } from './header.ts';
export { type Doorbell, Mailbox, type PumpResult } from './mailbox.ts';
export type { Message } from './message.ts';
export type { MailboxOptions, PumpOptions, WaitOptions } from './options.ts';
export { type ResultCode, RESULT_CODES } from './results.ts';
export { RULES } from './rules.ts';
export type { EndInfo, EndSnapshot, MailboxSnapshot } from './snapshot.ts';
export { type Attribute, buildMessage, type BuiltMessage } from './tlv/build.ts';
export type { ParseResult, Schema, SchemaEntry } from './tlv/parse.ts';
export { readAttribute, type ReadResult } from './tlv/read.ts';
export { TEST_ATTRIBUTES, TEST_SCHEMA, testMessage } from './tlv/self-test.ts';
