import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { IOCTLS } from '../../src/lib/engines/v4l2/abi/ioctls.ts';
import type { Layout } from '../../src/lib/engines/v4l2/abi/layouts.ts';
import * as constants from '../../src/lib/engines/v4l2/constants/index.ts';
import { DEVICE_NAMES } from '../../src/lib/engines/v4l2/devices/choose.ts';
import { decodeStruct, encodeStruct, type Request, V4l2 } from '../../src/lib/engines/v4l2/index.ts';

const abi = JSON.parse(readFileSync('tests/recordings/v4l2/abi.json', 'utf8'));
const ioctls = Object.values(IOCTLS);

function expectLayout({ name, size, fields }: Layout) {
  const described = fields.map(({ name, offset, size, type, length }) => {
    if (typeof type !== 'string') expectLayout(type);
    const written =
      typeof type !== 'string' ? type.name : type === 'char' ? 'string' : type + (length ? '[]' : '');
    return [name, { offset, size, type: written }];
  });
  expect({ size, fields: Object.fromEntries(described) }).toEqual(abi.structs[name]);
}

function structs({ fields }: Layout, small = false): fc.Arbitrary<object> {
  const scalars = {
    u16: fc.nat(0xffff),
    u32: small ? fc.oneof({ arbitrary: fc.nat(2), weight: 5 }, fc.nat(0xffff_ffff)) : fc.nat(0xffff_ffff),
    s32: fc.integer(),
    u64: fc.oneof(fc.maxSafeNat(), fc.bigInt(2n ** 53n, 2n ** 64n - 1n)),
  };
  const members = fields.map(({ name, type, length }) => {
    if (typeof type !== 'string') return [name, structs(type, small)];
    if (type === 'char') return [name, fc.string({ maxLength: length! - 1 })];
    return [
      name,
      length
        ? fc.array<number | bigint>(scalars[type], { minLength: length, maxLength: length })
        : scalars[type],
    ];
  });
  return fc.record(Object.fromEntries(members), { noNullPrototype: true });
}

test('the ioctls are those of the kernel’s headers', () => {
  expect(ioctls.map(({ name }) => `VIDIOC_${name}`).sort()).toEqual(Object.keys(abi.ioctls).sort());
});

test('every constant has the value that the kernel’s headers give it', () => {
  const wrong = Object.entries(constants).filter(
    ([name, value]) => value !== (abi.constants[name] ?? abi.ioctls[name]?.number),
  );
  expect(wrong).toEqual([]);
});

test('every bus code of the kernel’s headers has a constant', () => {
  expect(
    Object.keys(abi.constants).filter((name) => name.startsWith('MEDIA_') && !(name in constants)),
  ).toEqual([]);
});

describe.each(ioctls)('VIDIOC_$name', ({ name, number, direction, layout }) => {
  test('has the direction and layout of the kernel’s headers', () => {
    const { dir, size, arg } = abi.ioctls[`VIDIOC_${name}`];
    expect([direction, layout.size]).toEqual([dir, size]);
    if (arg in abi.structs) expect(layout.name).toBe(arg);
    if (arg in abi.structs) expectLayout(layout);
    else expect(layout.fields.map(({ type }) => type)).toEqual([arg]);
  });

  test('its struct survives the trip through bytes', () => {
    const request = number as Request;
    const property = fc.property(structs(layout), (struct) => {
      const bytes = encodeStruct(request, struct);
      expect(bytes).toHaveLength(layout.size);
      expect(decodeStruct(request, bytes)).toEqual(struct);
    });
    fc.assert(property, { seed: 612, numRuns: 40 });
  });
});

test('bytes are little-endian, at the offsets of the headers', () => {
  const bytes = encodeStruct(constants.VIDIOC_G_TUNER, { name: 'FM', rangelow: 0x01020304, afc: -2 });
  expect([bytes.slice(4, 7), bytes.slice(44, 48), bytes.slice(64, 68)]).toEqual([
    [70, 77, 0],
    [4, 3, 2, 1],
    [254, 255, 255, 255],
  ]);
});

test.each(DEVICE_NAMES)(
  'on %s, raw bytes with an observer give the same as structs without one',
  (device) => {
    const calls = fc.oneof(
      ...ioctls.map(({ number, layout }) =>
        fc.tuple(fc.nat(2), fc.constant(number as Request), structs(layout, true)),
      ),
    );
    const property = fc.property(fc.array(calls, { minLength: 60, maxLength: 60 }), (walk) => {
      const [typed, raw] = [new V4l2({ device }), new V4l2({ device })];
      const handles = typed.nodes().map((path) => (raw.open(path), typed.open(path)));
      raw.observe(({ text }) => expect(text).not.toMatch(/undefined|NaN|Infinity|\[object/));
      for (const [node, request, struct] of walk) {
        const fd = handles[node % handles.length];
        const { errno, reason, ...fields } = typed.ioctl(fd, request, struct);
        const bytes = encodeStruct(request, fields);
        expect(raw.ioctl(fd, request, encodeStruct(request, struct))).toEqual({ errno, reason, bytes });
      }
      expect(raw.snapshot()).toEqual(typed.snapshot());
    });
    fc.assert(property, { seed: 612, numRuns: 10 });
  },
);
