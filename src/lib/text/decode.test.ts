import { expect, it } from 'vitest';
import { decodeText } from './decode.ts';

const TEXT = '# café “5 €”\n/dev/sda1 /srv xfs noatime\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer);
const windows = Buffer.from('# caf\xe9 \x935 \x80\x94\n/dev/sda1 /srv xfs noatime\n', 'latin1');

it.each([
  ['UTF-8', false, Buffer.from(TEXT)],
  ['UTF-8', true, Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', true, utf16(`\ufeff${TEXT}`)],
  ['UTF-16LE', false, utf16(TEXT)],
  ['UTF-16BE', true, utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16BE', false, utf16(TEXT).swap16()],
  ['UTF-32LE', true, utf32(`\ufeff${TEXT}`)],
  ['UTF-32BE', true, utf32(`\ufeff${TEXT}`).swap32()],
  ['Latin-1', false, windows],
])('reads %s (with a byte-order mark: %s)', (encoding, byteOrderMark, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: TEXT, encoding, byteOrderMark, lineEnds: 'LF' });
});

it.each([
  ['a\r\n\r\nb', 'CRLF'],
  ['a\r\rb', 'CR'],
  ['a\r\r\n\r\r\nb', 'CRLF'],
  ['a\r\n\nb\x1a', 'CRLF'],
  ['a\n\n\ufeffb', 'LF'],
])('keeps the line numbers of %j', (saved, lineEnds) => {
  expect(decodeText(Buffer.from(saved))).toMatchObject({ text: 'a\n\nb', lineEnds });
});

it('loses only the stray byte in what is otherwise UTF-8', () => {
  expect(decodeText(Buffer.concat([Buffer.from(TEXT), Buffer.of(0xeb)])).text).toBe(`${TEXT}\ufffd`);
});

it('reads a million bare carriage returns', () => {
  expect(decodeText(Buffer.alloc(1e6, '\r')).text === '\n'.repeat(1e6)).toBe(true);
});

it('refuses a binary file by name', () => {
  expect(() => decodeText(Uint8Array.of(0xd0, 0x0d, 0xfe, 0xed, 0, 0, 0, 9), 'a.dtb')).toThrow(
    'a.dtb: this is a binary file',
  );
});
