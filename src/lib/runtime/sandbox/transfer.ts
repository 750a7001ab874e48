export interface Transfer {
  encode(value: unknown): string;
  decode(text: string): unknown;
}

/**
 * JSON, widened so that a bigint survives and a mistake such as NaN arrives as what it is. The scenario's
 * `files` travel by number, as both sides have them and they can be large.
 * Its source text is run in the sandbox, so it must not refer to anything outside itself.
 */
export function createTransfer(files: readonly string[]): Transfer {
  const TAG = '\u0001';

  const replacer = function (this: unknown, _: string, value: unknown): unknown {
    switch (typeof value) {
      case 'number':
        return Number.isFinite(value) ? value : { [TAG]: ['number', String(value)] };
      case 'string':
        return value.length > 256 && files.includes(value)
          ? { [TAG]: ['file', files.indexOf(value)] }
          : value;
      case 'undefined':
        return Array.isArray(this) ? { [TAG]: ['undefined'] } : value;
      case 'bigint':
        return { [TAG]: ['bigint', String(value)] };
      case 'function':
        return { [TAG]: ['function'] };
      case 'symbol':
        return String(value);
    }
    if (Array.isArray(value)) return value;
    if (ArrayBuffer.isView(value)) return Array.from(value as Uint8Array);
    if (value instanceof Map) return { Map: [...value] };
    if (value instanceof Set) return { Set: [...value] };
    return value instanceof Error || value instanceof RegExp ? String(value) : value;
  };

  const reviver = (_: string, value: unknown): unknown => {
    if (typeof value !== 'object' || value === null || !(TAG in value)) return value;
    const [kind, content] = value[TAG] as [string, string];
    if (kind === 'number') return Number(content);
    if (kind === 'file') return files[Number(content)];
    if (kind === 'bigint') return BigInt(content);
    return kind === 'function' ? () => {} : undefined;
  };

  return {
    encode: (value) => JSON.stringify(value, replacer),
    decode: (text) => JSON.parse(text, text.includes('\\u0001') ? reviver : undefined),
  };
}
