import { InputError } from './errors.ts';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32LE' | 'UTF-32BE' | 'Latin-1';

/** A file's text with `\n` line ends, and the form in which it was saved. */
export interface DecodedText {
  text: string;
  encoding: Encoding;
  byteOrderMark: boolean;
  lineEnds: 'LF' | 'CRLF' | 'CR';
}

// UTF-32LE comes first because its mark begins with that of UTF-16LE.
const BYTE_ORDER_MARKS: readonly [Encoding, number[]][] = [
  ['UTF-32LE', [0xff, 0xfe, 0, 0]],
  ['UTF-32BE', [0, 0, 0xfe, 0xff]],
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
];

/** Without a mark, UTF-16 shows as a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > sample.length / 4 && zeros[0] < zeros[1] / 16) return 'UTF-16LE';
  if (zeros[0] > sample.length / 4 && zeros[1] < zeros[0] / 16) return 'UTF-16BE';
  return undefined;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 2 }, (_, at) => {
    const point = view.getUint32(at * 4, littleEndian);
    return String.fromCodePoint(point <= 0x10ffff ? point : 0xfffd);
  }).join('');
}

// What Windows puts at 0x80 to 0x9f. Node's decoder leaves these as control characters; browsers do not.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeAs(encoding: Encoding, bytes: Uint8Array): [Encoding, string] {
  if (encoding.startsWith('UTF-32')) return [encoding, decodeUtf32(bytes, encoding === 'UTF-32LE')];
  if (encoding !== 'UTF-8') return [encoding, new TextDecoder(encoding).decode(bytes)];
  try {
    return [encoding, new TextDecoder(encoding, { fatal: true }).decode(bytes)];
  } catch {
    // One stray byte must not garble the rest. Latin-1 text hardly ever has a valid sequence.
    const lenient = new TextDecoder(encoding).decode(bytes);
    const wide = lenient.replace(/[^\x80-\uffff]+/g, '');
    if (wide.replaceAll('\ufffd', '').length > wide.length / 2) return [encoding, lenient];
    const text = new TextDecoder('latin1').decode(bytes);
    return ['Latin-1', text.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80])];
  }
}

/** CR CR LF is one line end that was converted twice. Without the LF, each CR is a line end of its own. */
const asLineEnds = (run: string): string => '\n'.repeat(run.endsWith('\n') ? 1 : run.length);

/** The one place where bytes become text. Throws an `InputError` for a file that is not text. */
export function decodeText(bytes: Uint8Array, file?: string): DecodedText {
  const [marked, mark = []] =
    BYTE_ORDER_MARKS.find(([, start]) => start.every((byte, at) => bytes[at] === byte)) ?? [];
  const [encoding, decoded] = decodeAs(
    marked ?? unmarkedUtf16(bytes) ?? 'UTF-8',
    bytes.subarray(mark.length),
  );
  if (decoded.includes('\0')) throw new InputError('this is a binary file, not text.', { file });
  // eslint-disable-next-line no-control-regex -- DOS editors end a file with Ctrl+Z
  const text = decoded.replace(/\r+\n?/g, asLineEnds).replace(/\ufeff|\x1a\n?$/g, '');
  const lineEnds = decoded.includes('\r\n') ? 'CRLF' : decoded.includes('\r') ? 'CR' : 'LF';
  return { text, encoding, byteOrderMark: mark.length > 0, lineEnds };
}
