import { deflateSync, Inflate } from 'fflate';
import { InputError } from '../text/errors.ts';
import { LIMITS, mebibytes } from '../text/limits.ts';
import { checkVersion, FORMAT_VERSION, fromData, toData } from './format.ts';
import type { Scenario } from './scenario.ts';

// A payload is base64url of: its own length (4 bytes), a CRC-32 of the rest (4), raw deflate, and a zero.
// The length tells a cut link from one followed by other text. The zero makes the link end in a letter.
const HEADER_BYTES = 8;
/** Deflate expands about a thousandfold at most, so the limit is overshot by little. */
const SLICE_BYTES = 256;

const overLimit = (what: string): InputError =>
  new InputError(`${what} over the limit of ${mebibytes(LIMITS.linkBytes)} for a link.`);
const cutShort = (): InputError =>
  new InputError('This link is cut short. Ask for the whole link, or for the scenario as a file.');
const damaged = (): InputError => new InputError('This link is damaged: its checksum does not match.');

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The first `count` bytes of base64url text. */
function leadingBytes(text: string, count: number): Uint8Array {
  const length = Math.ceil((count * 4) / 3);
  if (text.length < length) throw cutShort();
  const binary = atob(text.slice(0, length).replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (char) => char.charCodeAt(0));
}

function inflate(packed: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, size] = ['', 0];
  const inflater = new Inflate((chunk, isLast) => {
    size += chunk.length;
    if (size > LIMITS.linkBytes) throw overLimit('This link unpacks to something');
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let at = 0; at < packed.length; at += SLICE_BYTES) {
    inflater.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
  }
  return text;
}

/** The part of a link after `#`. Throws an `InputError` if the scenario is too large for a link. */
export function encodeFragment(scenario: Scenario): string {
  const json = new TextEncoder().encode(JSON.stringify(toData(scenario)));
  if (json.length > LIMITS.linkBytes) throw overLimit('This scenario is');
  const packed = deflateSync(json, { level: 9 });
  const bytes = new Uint8Array(HEADER_BYTES + packed.length + 1);
  bytes.set(packed, HEADER_BYTES);
  const header = new DataView(bytes.buffer);
  header.setUint32(0, bytes.length, true);
  header.setUint32(4, crc32(packed), true);
  return `v${FORMAT_VERSION}.${toBase64Url(bytes)}`;
}

/** Undoes percent-encoding, however often it was applied, and drops what wrapping and quoting put in. */
function unwrapped(link: string): string {
  const decoded = link
    .replace(/[\s>]+/g, '')
    .replace(/%(?:25){0,8}([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/[^\w.#-]+/g, '');
  // The text before the link may have a # of its own.
  return decoded.slice(decoded.search(/#v\d+\./) + 1).replaceAll('#', '');
}

/** Whether a command-line argument or pasted text is meant as a link. */
export function looksLikeLink(text: string): boolean {
  return /^\W{0,80}https?:\/\/|(#|%(25){0,8}23)v\d{1,6}(\.|%2e|%252e)|^v\d{1,6}\.[\w-]{16}/i.test(text);
}

/** Opens a whole link or only its fragment. Throws an `InputError` that says what is wrong with it. */
export function decodeLink(link: string): Scenario {
  const [, version, payload] = /^v(\d{1,6})\.(.*)$/.exec(unwrapped(link)) ?? [];
  if (version === undefined)
    throw new InputError('This link is damaged, or holds no scenario: "#v1." is missing.');
  checkVersion(Number(version), 'link');

  const text = payload.replaceAll('.', '');
  const header = new DataView(leadingBytes(text, HEADER_BYTES).buffer);
  const length = header.getUint32(0, true);
  if (length <= HEADER_BYTES || length > 2 * LIMITS.linkBytes)
    throw new InputError('This link is damaged at its start.');
  const bytes = leadingBytes(text, length);
  const packed = bytes.subarray(HEADER_BYTES, -1);
  const endsWell = bytes.at(-1) === 0 && text[Math.ceil((length * 4) / 3) - 1] === 'A';
  if (!endsWell || crc32(packed) !== header.getUint32(4, true)) throw damaged();
  try {
    return fromData(JSON.parse(inflate(packed)), 'link');
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('This link is damaged: it does not unpack.');
  }
}
