import { LIMITS } from '../../text/limits.ts';
import { shortened } from '../../text/phrases.ts';
import type { Scanner } from './scanner.ts';

/** Undefined when it rests on an unknown macro. */
type Value = bigint | undefined;

const BINARY: Record<string, [precedence: number, apply: (a: bigint, b: bigint) => bigint | boolean]> = {
  '||': [1, (a, b) => !!(a || b)],
  '&&': [2, (a, b) => !!(a && b)],
  '|': [3, (a, b) => a | b],
  '^': [4, (a, b) => a ^ b],
  '&': [5, (a, b) => a & b],
  '==': [6, (a, b) => a === b],
  '!=': [6, (a, b) => a !== b],
  '<': [7, (a, b) => a < b],
  '>': [7, (a, b) => a > b],
  '<=': [7, (a, b) => a <= b],
  '>=': [7, (a, b) => a >= b],
  '<<': [8, (a, b) => (b >> 6n ? 0n : a << b)],
  '>>': [8, (a, b) => (b >> 6n ? 0n : a >> b)],
  '+': [9, (a, b) => a + b],
  '-': [9, (a, b) => a - b],
  '*': [10, (a, b) => a * b],
  '/': [10, (a, b) => a / b],
  '%': [10, (a, b) => a % b],
};

const BINARY_OPERATOR = /\|\||&&|<<|>>|[=!<>]=|[-|^&<>+*/%]/y;
const UNARY_OPERATOR = /[-+~!]/y;
const NUMBER = /\d[\w.]*/y;
const PLAIN_DECIMAL = /^[1-9]\d{0,14}$/;
const INTEGER = /^(?:0x0*([\da-f]{1,16})|0+([0-7]{0,22})|([1-9]\d{0,19}))u?l{0,2}$/i;
const CHARACTER = /'(?:[^'\\\n]|\\.){0,8}'/y;
const ESCAPE = /\\(x[\da-fA-F]{0,2}|[0-7]{1,3}|[^])/g;

const encoder = new TextEncoder();

/** The bytes of a string or character literal, given without its quotes. */
export function unescaped(scanner: Scanner, text: string, start: number): Uint8Array {
  if (!text.includes('\\')) return encoder.encode(text);
  const bytes: number[] = [];
  text.split(ESCAPE).forEach((part, index) => {
    if (!part) return;
    const isEscape = index % 2 === 1;
    const control = 'abtnvfr'.indexOf(part);
    if (isEscape && part === 'x') scanner.fail('\\x needs hexadecimal digits after it.', start);
    if (isEscape && control >= 0) bytes.push(7 + control);
    else if (isEscape && part[0] === 'x') bytes.push(parseInt(part.slice(1), 16));
    else if (isEscape && /[0-7]/.test(part)) bytes.push(parseInt(part, 8));
    else if (!isEscape || part !== '\n') for (const byte of encoder.encode(part)) bytes.push(byte);
  });
  return Uint8Array.from(bytes);
}

function readLiteral(scanner: Scanner): bigint {
  const start = scanner.at;
  const character = scanner.next === "'" && scanner.take(CHARACTER);
  if (character) {
    const bytes = unescaped(scanner, character.slice(1, -1), start);
    if (bytes.length !== 1) scanner.fail(`${character} must hold one character.`, start);
    return BigInt(bytes[0]);
  }
  const word = scanner.take(NUMBER) ?? scanner.expected('a number');
  if (PLAIN_DECIMAL.test(word)) return BigInt(Number(word));
  const [valid, hex, octal, decimal] = INTEGER.exec(word) ?? [];
  const value = valid ? BigInt(decimal ?? (hex ? `0x${hex}` : `0o0${octal}`)) : -1n;
  if (value >> 64n) {
    const kind = /^0\d+$/.test(word) ? 'an octal number, which a leading 0 asks for' : 'a 64-bit integer';
    scanner.fail(`${shortened(word)} is not ${kind}.`, start);
  }
  return value;
}

/** Reads literals, macros and C expressions in brackets. */
export class IntegerReader {
  readonly #scanner: Scanner;
  readonly #wrap: (bits: number, value: bigint) => bigint;

  /** dtc counts without a sign, and `#if` with one. */
  constructor(scanner: Scanner, signed: boolean = false) {
    this.#scanner = scanner;
    this.#wrap = signed ? BigInt.asIntN : BigInt.asUintN;
  }

  read(depth: number = 0): Value {
    const scanner = this.#scanner;
    if (!scanner.accept('(')) return scanner.macro() ? undefined : readLiteral(scanner);
    const value = this.#conditional(depth + 1);
    scanner.expect(')');
    return value;
  }

  #unary(depth: number): Value {
    if (depth > 4 * LIMITS.deviceTreeDepth) this.#scanner.fail('this expression is nested too deeply.');
    const operator = this.#scanner.take(UNARY_OPERATOR);
    const value = operator ? this.#unary(depth + 1) : this.read(depth);
    if (!operator || operator === '+' || value === undefined) return value;
    return this.#wrap(64, operator === '-' ? -value : operator === '~' ? ~value : BigInt(!value));
  }

  #binary(weakest: number, depth: number): Value {
    const scanner = this.#scanner;
    for (let left = this.#unary(depth); ;) {
      const start = scanner.at;
      const operator = scanner.take(BINARY_OPERATOR);
      if (!operator) return left;
      const [precedence, apply] = BINARY[operator];
      if (precedence < weakest) {
        scanner.backTo(start);
        return left;
      }
      const right = this.#binary(precedence + 1, depth);
      if (right === 0n && '/%'.includes(operator)) scanner.fail('division by zero.', start);
      left =
        left === undefined || right === undefined ? undefined : this.#wrap(64, BigInt(apply(left, right)));
    }
  }

  #conditional(depth: number): Value {
    const condition = this.#binary(1, depth);
    if (!this.#scanner.accept('?')) return condition;
    const ifTrue = this.#conditional(depth + 1);
    this.#scanner.expect(':');
    const ifFalse = this.#conditional(depth + 1);
    return condition === undefined ? undefined : condition ? ifTrue : ifFalse;
  }
}
