import type { KeyValues } from '../../src/lib/scenario/store.ts';

/** A browser's storage, over a map that the test can look into. */
export function storageOver(items: Map<string, string>): KeyValues {
  return {
    get length() {
      return items.size;
    },
    key: (at) => [...items.keys()][at] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}
