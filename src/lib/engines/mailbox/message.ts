import { asFields, asInteger, asList, refuse, UsageError } from '../arguments.ts';
import { type Attribute, buildMessage } from './tlv/build.ts';
import { dwordsOf, MAX_PAYLOAD_BYTES, MAX_TLV_DWORDS, messageHeader } from './tlv/layout.ts';

/**
 * A message to send. Its `id` chooses the receiver's handler; the standard table takes id 1 and does nothing.
 * An array is the raw dwords, header first, and any that the header counts beyond them are zero.
 */
export type Message =
  | {
      id: number;
      /** Dwords to put after the header. */
      payload?: readonly number[];
    }
  | {
      id: number;
      /** The length in dwords, header included. The payload counts up from 1. */
      length: number;
    }
  | {
      id: number;
      /** TLV attributes to put after the header. */
      attributes: readonly Attribute[];
    }
  | readonly number[];

const MAX_PAYLOAD_DWORDS = MAX_PAYLOAD_BYTES / 4;

/** Negative numbers are let through, because JavaScript's bit operators make them out of high dwords. */
export function asDword(name: string, value: unknown): number {
  if (typeof value === 'number' && (value >>> 0 === value || (value | 0) === value)) return value >>> 0;
  return refuse(name, 'a dword: a whole number from 0 to 0xffffffff', value);
}

export function asDwords(name: string, value: unknown): number[] {
  const dwords = asList(name, value, asDword, 4 * MAX_TLV_DWORDS);
  return dwords.length > 0 ? dwords : refuse(name, 'at least one dword', value);
}

function writePayload(target: Int32Array, payload: unknown): number {
  const fits = Array.isArray(payload) && payload.length <= MAX_PAYLOAD_DWORDS;
  const dwords = fits ? payload : asList('message.payload', payload, asDword, MAX_PAYLOAD_DWORDS);
  for (let i = 0; i < dwords.length; i++) {
    const dword: unknown = dwords[i];
    // Naming every item up front would cost more than sending it.
    const isPlain = typeof dword === 'number' && dword >>> 0 === dword;
    target[i + 1] = isPlain ? dword : asDword(`message.payload[${i}]`, dword);
  }
  return dwords.length;
}

function writeDwords(target: Int32Array, dwords: number[]): void {
  const length = dwordsOf(dwords[0]);
  target.fill(0, 0, length).set(dwords.slice(0, length));
}

const MESSAGE_FIELDS = ['id', 'payload', 'length', 'attributes'] as const;

/** Checks a caller's message and writes its dwords to the start of `target`. */
export function encodeMessage(target: Int32Array, message: unknown): void {
  if (Array.isArray(message)) return writeDwords(target, asDwords('message', message));
  const { id, payload, length, attributes } = asFields('message', message, MESSAGE_FIELDS);
  const checkedId = asInteger('message.id', id, 0, 0xffff);
  if (+(payload !== undefined) + +(length !== undefined) + +(attributes !== undefined) > 1) {
    throw new UsageError('message must have only one of payload, length and attributes.');
  }
  if (attributes !== undefined) {
    const { dwords, results } = buildMessage(checkedId, attributes as Attribute[]);
    if (results.includes('PARAM')) {
      throw new UsageError(
        'message.attributes has one that the driver refuses: an int takes 1, 2, 4 or 8 bytes, and a struct a multiple of 4.',
      );
    }
    return writeDwords(target, dwords);
  }
  const content =
    length === undefined
      ? (payload ?? [])
      : Array.from(
          { length: asInteger('message.length', length, 1, MAX_PAYLOAD_DWORDS + 1) - 1 },
          (_, i) => i + 1,
        );
  target[0] = messageHeader(checkedId, writePayload(target, content) * 4);
}
