import type { Place } from '../../text/errors.ts';
import { shortened } from '../../text/phrases.ts';
import type { UnknownValue } from '../tree.ts';
import { IntegerReader, unescaped } from './expression.ts';
import type { Scanner } from './scanner.ts';
import { stringEnd } from './source.ts';

/** A `&label` in a value, to be filled in once the whole tree is known. */
export interface Reference {
  target: string;
  /** A phandle has a cell waiting at `offset`. A path is inserted there. */
  as: 'phandle' | 'path';
  offset: number;
  place: Place;
}

export interface WrittenValue {
  bytes: Uint8Array;
  references: Reference[];
  unknowns: UnknownValue[];
  labels: string[];
}

// Most cells are short literals, which need no bigint.
const SMALL_NUMBER = /(?:0x[\da-f]{1,8}|[1-3]\d{9}|[1-9]\d{0,8}|0)(?![\w.])/iy;
const CELL_START = /[\w(']/;
const CELL_SIZE = /(?:8|16|32|64)\b/y;
const NOT_PLAIN_ASCII = /[^ -[\]-~]/;
const BYTES = /[\da-f]+/iy;
const CHUNK_BYTES = 8192;
const INCBIN = /\/incbin\/\s*\([^)]*\)/y;

/** Reads what follows a property's name. */
export class ValueReader {
  readonly #scanner: Scanner;
  readonly #integers: IntegerReader;
  /** Values are views of a few large buffers, which costs far less than a buffer each. */
  #buffer: ArrayBuffer = new ArrayBuffer(CHUNK_BYTES);
  #bytes: Uint8Array = new Uint8Array(this.#buffer);
  #start: number = 0;
  #length: number = 0;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
    this.#integers = new IntegerReader(scanner);
  }

  read(): WrittenValue {
    const scanner = this.#scanner;
    const value: WrittenValue = { bytes: this.#bytes, references: [], unknowns: [], labels: [] };
    this.#start += this.#length;
    this.#length = 0;
    if (scanner.accept('=')) {
      do {
        scanner.labels(value.labels);
        this.#part(value);
        scanner.labels(value.labels);
      } while (scanner.accept(','));
    }
    scanner.expect(';');
    value.bytes = new Uint8Array(this.#buffer, this.#start, this.#length);
    return value;
  }

  #part(value: WrittenValue): void {
    const scanner: Scanner = this.#scanner;
    const start = scanner.at;
    if (scanner.next === '"') this.#string();
    else if (scanner.next === '<') this.#cells(value, 32);
    else if (scanner.accept('[')) this.#byteString(value);
    else if (scanner.accept('/bits/')) {
      this.#cells(value, Number(scanner.take(CELL_SIZE) ?? scanner.expected('8, 16, 32 or 64')));
    } else if (scanner.take(INCBIN)) {
      if (!scanner.onMacro) scanner.fail('/incbin/ needs a binary file, which cannot be given.', start);
      this.#unknown(value, start, 4);
    } else if (scanner.macro()) {
      this.#unknown(value, start, 4);
      if (scanner.next === '"' || scanner.next === '<') this.#adjoining(value);
    } else if (!this.#reference(value, 'path')) scanner.expected('a value: <cells>, a "string" or [bytes]');
  }

  /** An unknown macro can be the start of a value, as one that stands for `/bits/ 64` is. */
  #adjoining(value: WrittenValue): void {
    if (this.#scanner.next === '"') this.#string();
    else this.#cells(value, 64);
  }

  #string(): void {
    const scanner = this.#scanner;
    const start = scanner.at;
    const end = stringEnd(scanner.text, start);
    const text = scanner.text.slice(start + 1, end - 1);
    scanner.moveTo(Math.min(end, scanner.text.length));
    // A string may span lines, but one that does and then makes no sense has lost its quote.
    if (end > scanner.text.length || (text.includes('\n') && !/[,;]/.test(scanner.next))) {
      scanner.fail('this string is never closed.', start);
    }
    if (NOT_PLAIN_ASCII.test(text)) for (const byte of unescaped(scanner, text, start)) this.#push(byte, 1);
    else for (let at = 0; at < text.length; at++) this.#push(text.charCodeAt(at), 1);
    this.#push(0, 1);
  }

  #byteString(value: WrittenValue): void {
    const scanner = this.#scanner;
    for (scanner.labels(value.labels); !scanner.accept(']'); scanner.labels(value.labels)) {
      const start = scanner.at;
      const digits = scanner.take(BYTES) ?? scanner.expected("two hexadecimal digits or ']'");
      if (digits.length % 2) scanner.fail('each byte needs two hexadecimal digits, without 0x.', start);
      for (let at = 0; at < digits.length; at += 2) this.#push(parseInt(digits.slice(at, at + 2), 16), 1);
    }
  }

  #cells(value: WrittenValue, bits: number): void {
    const scanner = this.#scanner;
    scanner.expect('<');
    while (!scanner.accept('>')) {
      const start = scanner.at;
      const small = bits >= 32 && scanner.take(SMALL_NUMBER);
      if (small) {
        if (bits === 64) this.#push(0, 4);
        this.#push(Number(small), 4);
      } else if (this.#reference(value, 'phandle')) {
        if (bits !== 32) scanner.fail('a reference needs 32-bit cells.', start);
        this.#push(0, 4);
      } else if (value.labels.length === scanner.labels(value.labels).length) this.#integer(value, bits);
    }
  }

  #integer(value: WrittenValue, bits: number): void {
    const scanner = this.#scanner;
    const start = scanner.at;
    if (!CELL_START.test(scanner.next)) scanner.expected("a number, a reference or '>'");
    const integer = this.#integers.read();
    if (integer === undefined) return this.#unknown(value, start, bits / 8);
    // A negative number fits when all that is cut off is its sign.
    const excess = BigInt.asIntN(64, integer) >> BigInt(bits);
    if (excess !== 0n && excess !== -1n) {
      scanner.fail(`${shortened(scanner.since(start))} does not fit in ${bits} bits. Try /bits/ 64.`, start);
    }
    if (bits === 64) this.#push(Number(integer >> 32n), 4);
    this.#push(Number(integer & 0xffffffffn), Math.min(bits / 8, 4));
  }

  #reference({ references }: WrittenValue, as: Reference['as']): boolean {
    const start = this.#scanner.at;
    const target = this.#scanner.reference();
    if (target) references.push({ target, as, offset: this.#length, place: this.#scanner.place(start) });
    return !!target;
  }

  #unknown({ unknowns }: WrittenValue, start: number, length: number): void {
    unknowns.push({ text: this.#scanner.since(start), offset: this.#length, length });
    for (let count = 0; count < length; count++) this.#push(0, 1);
  }

  #push(value: number, size: number): void {
    if (this.#start + this.#length + size > this.#bytes.length) {
      const begun = this.#bytes.subarray(this.#start);
      this.#buffer = new ArrayBuffer(CHUNK_BYTES + 2 * this.#length);
      this.#bytes = new Uint8Array(this.#buffer);
      this.#bytes.set(begun);
      this.#start = 0;
    }
    while (size--) this.#bytes[this.#start + this.#length++] = value >>> (size * 8);
  }
}
