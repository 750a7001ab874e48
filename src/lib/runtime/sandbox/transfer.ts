export interface Transfer {
  encode(value: unknown): string;
  decode(text: string): unknown;
}

/**
 * JSON, widened so that a bigint survives and a mistake such as NaN arrives as what it is. The scenario's
 * `files` travel by number, as both sides have them and they can be large. `onFile` hears of each that arrives.
 * Its source text is run in the sandbox, so it must not refer to anything outside itself.
 */
export function createTransfer(files: readonly string[], onFile?: (text: string) => void): Transfer {
  const TAG = '\u0001';
  const { stringify, parse } = JSON;
  const { isArray } = Array;

  const replacer = function (this: unknown, _: string, value: unknown): unknown {
    switch (typeof value) {
      case 'boolean':
        return value;
      case 'number':
        return value - value === 0 ? value : { [TAG]: ['number', String(value)] };
      case 'string':
        return value.length > 256 && files.includes(value)
          ? { [TAG]: ['file', files.indexOf(value)] }
          : value;
      case 'undefined':
        return isArray(this) ? { [TAG]: ['undefined'] } : value;
      case 'bigint':
        return { [TAG]: ['bigint', String(value)] };
      case 'function':
        return { [TAG]: ['function'] };
      case 'symbol':
        return String(value);
    }
    if (value === null || (value as object).constructor === Object || isArray(value)) return value;
    if (ArrayBuffer.isView(value)) return Array.from(value as Uint8Array);
    if (value instanceof Map) return { Map: [...value] };
    if (value instanceof Set) return { Set: [...value] };
    return value instanceof Error || value instanceof RegExp ? String(value) : value;
  };

  const reviver = (_: string, value: unknown): unknown => {
    if (typeof value !== 'object' || value === null || !(TAG in value)) return value;
    const [kind, content] = value[TAG] as [string, string];
    if (kind === 'number') return Number(content);
    if (kind === 'file') {
      const text = files[Number(content)] ?? '';
      onFile?.(text);
      return text;
    }
    if (kind === 'bigint') return BigInt(content);
    return kind === 'function' ? () => {} : undefined;
  };

  return {
    encode: (value) => stringify(value, replacer),
    decode: (text) => parse(text, text.includes('\\u0001') ? reviver : undefined),
  };
}
