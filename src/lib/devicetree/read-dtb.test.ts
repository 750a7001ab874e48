import { expect, it } from 'vitest';
import { InputError } from '../text/errors.ts';
import { readDtb } from './read-dtb.ts';
import { cell, findNode } from './tree.ts';

const NAME_A = 0x61000000;
const PHANDLE = [0x7068616e, 0x646c6500];

function dtb(structure) {
  const strings = 56 + structure.length * 4;
  const header = [0xd00dfeed, strings + 8, 56, strings, 40, 17, 16, 0, 8, structure.length * 4];
  const words = [...header, 0, 0, 0, 0, ...structure, ...PHANDLE];
  return Uint8Array.from(words.flatMap((word) => [word >>> 24, word >>> 16, word >>> 8, word]));
}

const SAMPLE = dtb([1, 0, 4, 1, NAME_A, 3, 4, 0, 7, 2, 2, 9]);

it('reads nodes, properties and phandles, and passes over NOP tokens', () => {
  const tree = readDtb(SAMPLE);
  expect(cell(findNode(tree, '/a'), 'phandle')).toBe(7);
  expect(tree.phandles.get(7).name).toBe('a');
});

it('says that a file is cut off, wherever the cut is', () => {
  for (let length = 4; length < SAMPLE.length; length++) {
    expect(() => readDtb(SAMPLE.subarray(0, length), 'a.dtb')).toThrow(
      `a.dtb: this DTB is cut off: it has ${length} bytes`,
    );
  }
});

it.each([
  [[1, 0, 3, 0xffffffff, 0, 2, 9], 'runs past the end of its structure block'],
  [[1, 0, 3, 0, 99, 2, 9], 'a name in its strings block has no end'],
  [[1, 0, 7, 2, 9], '0x7 is no token'],
  [[1, 0, 9], 'ends before its root node does'],
  [[1, 0, 2, 2, 9], 'outside the root node'],
  [[1, 0, 1, NAME_A, 2, 1, NAME_A, 2, 2, 9], 'the node a occurs twice'],
  [[1, 0, ...Array(65).fill([1, NAME_A]).flat()], 'past the limit of 64 levels'],
])('names the damage in the structure %#', (structure, message) => {
  expect(() => readDtb(dtb(structure))).toThrow(message);
});

it('gives a tree or an InputError, whichever bit is flipped', () => {
  for (let bit = 0; bit < SAMPLE.length * 8; bit++) {
    const damaged = SAMPLE.map((byte, at) => (at === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte));
    try {
      readDtb(damaged);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  }
});
