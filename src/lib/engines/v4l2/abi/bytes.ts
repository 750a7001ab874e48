import { type Layout, type Scalar, SCALAR_SIZES } from './layouts.ts';

/** Any struct, with every field present. A 64-bit field is a bigint only where a number cannot hold it. */
export interface AnyStruct {
  [field: string]: number | bigint | string | number[] | AnyStruct;
}

export function narrowed(value: bigint): number | bigint {
  return value <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}

/** The bits of a 64-bit field that are also in `mask`. */
export function masked(value: number | bigint, mask: number): number {
  return Number(BigInt(value) & BigInt(mask));
}

/** Gives a shallow copy of a struct its own arrays and inner structs. */
export function detached({ fields }: Layout, own: AnyStruct): AnyStruct {
  for (const { name, type, length } of fields) {
    if (typeof type !== 'string') own[name] = detached(type, { ...(own[name] as AnyStruct) });
    else if (length !== undefined && type !== 'char') own[name] = (own[name] as number[]).slice();
  }
  return own;
}

const blanks = new Map<Layout, AnyStruct>();

export function zeroed(layout: Layout): AnyStruct {
  let blank = blanks.get(layout);
  if (!blank) blanks.set(layout, (blank = { ...fromBytes(layout, new Array<number>(layout.size).fill(0)) }));
  return detached(layout, { ...blank });
}

/** A deep copy of plain data. */
export function copied<Data>(data: Data): Data {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(copied) as Data;
  const copy = { ...data };
  for (const key in copy) copy[key] = copied(copy[key]);
  return copy;
}

function littleEndian(value: number | bigint, size: number): number[] {
  return Array.from({ length: size }, (_, byte) => Number((BigInt(value) >> BigInt(8 * byte)) & 0xffn));
}

export function toBytes({ fields }: Layout, struct: AnyStruct): number[] {
  return fields.flatMap(({ name, type, size }) => {
    const value = struct[name];
    if (typeof type !== 'string') return toBytes(type, value as AnyStruct);
    if (typeof value === 'string') return Array.from({ length: size }, (_, at) => value.charCodeAt(at) || 0);
    return [value as number].flat().flatMap((item) => littleEndian(item, SCALAR_SIZES[type]));
  });
}

function readScalar(type: Scalar, bytes: readonly number[], at: number): number | bigint {
  const bits = bytes
    .slice(at, at + SCALAR_SIZES[type])
    .reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  return narrowed(type === 's32' ? BigInt.asIntN(32, bits) : bits);
}

export function fromBytes({ fields }: Layout, bytes: readonly number[]): AnyStruct {
  const struct: AnyStruct = {};
  for (const { name, type, offset, size, length } of fields) {
    const own = bytes.slice(offset, offset + size);
    if (typeof type !== 'string') struct[name] = fromBytes(type, own);
    else if (type === 'char') struct[name] = String.fromCharCode(...own).split('\0')[0];
    else if (length === undefined) struct[name] = readScalar(type, own, 0);
    else
      struct[name] = Array.from({ length }, (_, at) =>
        Number(readScalar(type, own, at * SCALAR_SIZES[type])),
      );
  }
  return struct;
}
