import { InputError } from '../text/errors.ts';

/** The part of the browser's `Storage` that is used. */
export type KeyValues = Pick<Storage, 'length' | 'key' | 'getItem' | 'setItem' | 'removeItem'>;

/** What lies under a key: a record, nothing, or something that must be left as it is. */
export type Slot<Value> = { value: Value } | { value?: undefined; unreadable?: string; raw?: string };

const BLOCKED = 'This browser does not let the site store anything';
const FULL = 'The browser’s storage for this site is full';

/** Records of one kind, each under a key of its own. It never throws, and never overwrites what it cannot read. */
export class Store<Value> {
  readonly #open: () => KeyValues;
  readonly #prefix: string;
  readonly #read: (data: unknown) => Value;

  /** `open` may throw, as `localStorage` does when it is blocked. `read` throws an `InputError` for bad data. */
  constructor(open: () => KeyValues, kind: string, read: (data: unknown) => Value) {
    this.#open = open;
    this.#prefix = `kernel-playground:${kind}:`;
    this.#read = read;
  }

  keyOf(id: string): string {
    return this.#prefix + id;
  }

  ids(): string[] {
    try {
      const storage = this.#open();
      const keys = Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? '');
      return keys.filter((key) => key.startsWith(this.#prefix)).map((key) => key.slice(this.#prefix.length));
    } catch {
      return [];
    }
  }

  get(id: string): Slot<Value> {
    let raw: string | null = null;
    try {
      raw = this.#open().getItem(this.keyOf(id));
      return raw === null ? {} : { value: this.#read(JSON.parse(raw)) };
    } catch (error) {
      if (raw === null) return {};
      return {
        raw,
        unreadable: error instanceof InputError ? error.message : 'What is stored here is damaged.',
      };
    }
  }

  /** Returns why the record could not be kept, as a clause, if it could not. */
  set(id: string, data: object): string | undefined {
    if ('unreadable' in this.get(id)) return 'What is already stored cannot be read, and is left as it is';
    try {
      this.#open().setItem(this.keyOf(id), JSON.stringify(data));
      return undefined;
    } catch (error) {
      return (error as Error).name === 'QuotaExceededError' ? FULL : BLOCKED;
    }
  }

  remove(id: string): void {
    try {
      this.#open().removeItem(this.keyOf(id));
    } catch {
      // Blocked storage holds nothing to remove.
    }
  }
}
