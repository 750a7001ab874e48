/** A whole number below `bound`. */
export type Random = (bound: number) => number;

export function seeded(seed: number): Random {
  let state = seed;
  return (bound) => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return Math.floor((((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32) * bound);
  };
}

export const oneOf = <Item>(random: Random, items: readonly Item[]): Item => items[random(items.length)];

const NUMBERS = [
  '0',
  '-1',
  '08',
  '0x',
  '1e999',
  '0.5',
  '4294967295',
  '4294967296',
  '9007199254740993',
  '9'.repeat(400),
];
const WORDS = ['__proto__', 'constructor', 'toString', 'length', 'NaN', 'undefined'];
const MARKS = [
  ...'\n\r\t \0\x1b\\\'"`#$%&()*,-./:;<=>?@[]{|}~\u00a0\u2028\u202e“é😀',
  '/*',
  '*/',
  '${',
  '```\n',
  '\\\n',
  '\\040',
];
const CELLS = [0, 1, 2, 3, 4, 9, 0x7fffffff, 0x80000000, 0xfffffffc, 0xffffffff];
/** Enough for quadratic time to show. */
const FLOOD_BYTES = 200_000;

const spliced = (bytes: Buffer, at: number, length: number, added: Uint8Array | string = '') =>
  Buffer.concat([bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + length)]);

function replaced(bytes: Buffer, random: Random, pattern: RegExp, choices: string[]): Buffer {
  const match = oneOf(random, [...bytes.toString('latin1').matchAll(pattern)]);
  return match ? spliced(bytes, match.index, match[0].length, oneOf(random, choices)) : bytes;
}

type Mutation = (bytes: Buffer, at: number, random: Random, other: Buffer) => Buffer;

const linesOf = (bytes: Buffer) => bytes.toString().split(/(?<=\n)/);

const MUTATIONS: Mutation[] = [
  (bytes, at, random) => spliced(bytes, at, 1, Uint8Array.of(bytes[at] ^ (1 << random(8)))),
  (bytes, at, random) => spliced(bytes, at, 1 + random(20)),
  (bytes, at) => bytes.subarray(0, at),
  (bytes, at, random) => spliced(bytes, at, random(2), oneOf(random, MARKS)),
  (bytes, at, random) =>
    spliced(bytes, at & ~3, 4, Buffer.from(Uint32Array.of(oneOf(random, CELLS)).buffer).swap32()),
  (bytes, at, random, other) =>
    spliced(bytes, at, 0, other.subarray(random(other.length)).subarray(0, random(80))),
  (bytes, _, random) => replaced(bytes, random, /\b(0x[\da-f]+|\d+)/g, NUMBERS),
  (bytes, _, random) => replaced(bytes, random, /[a-z][\w-]+/g, WORDS),
  (bytes, _, random, other) => replaced(bytes, random, /[\w-]+/g, other.toString().match(/[\w-]+/g) ?? WORDS),
  (bytes, _, random, other) => replaced(bytes, random, /^.+\n/gm, linesOf(other)),
  (bytes, _, random) => replaced(bytes, random, /^.+\n/gm, ['']),
];

const flood: Mutation = (bytes, at, random) => {
  const unit = oneOf(random, [
    bytes.subarray(at, at + 1 + random(12)),
    oneOf(random, MARKS),
    oneOf(random, linesOf(bytes)),
  ]);
  return spliced(bytes, at, 0, Buffer.alloc(FLOOD_BYTES, unit.length > 0 ? unit : ' '));
};

/** One of the samples, damaged in up to three ways. */
export function mutated(samples: readonly Uint8Array[], random: Random): Uint8Array {
  let bytes: Buffer = Buffer.from(oneOf(random, samples));
  const mutations = Array.from({ length: 1 + random(3) }, () => oneOf(random, MUTATIONS));
  for (const mutation of random(50) === 0 ? [flood] : mutations) {
    bytes = mutation(bytes, random(bytes.length), random, Buffer.from(oneOf(random, samples)));
  }
  return new Uint8Array(bytes);
}
