export interface PromiseWatch {
  /** Calls an async function, and keeps an eye on its promise. */
  watch(body: () => Promise<unknown>): Promise<unknown>;
  /** Throws the first rejection that nobody has handled. */
  throwUnhandled(): void;
  /** Whether an async function still awaits something. */
  isWaiting(): boolean;
}

/** Its source text is run in the sandbox, so it must not refer to anything outside itself. */
export function watchPromises(): PromiseWatch {
  const Native = Promise;
  const { then } = Native.prototype;
  const handled = new WeakSet<object>();
  const unhandled = new Map<object, unknown>();
  let running = 0;

  const track = <Value>(promise: Promise<Value>, onSettled: () => void = () => {}): Promise<Value> => {
    // A subclass has a constructor of its own, so there is no telling whether it is handled.
    if (Object.getPrototypeOf(promise) !== Native.prototype) return promise;
    then.call(promise, onSettled, (reason) => {
      onSettled();
      if (!handled.has(promise)) unhandled.set(promise, reason);
    });
    handled.delete(promise);
    return promise;
  };

  // Both `await` and `then` look up a promise's constructor, and that is the only trace that `await` leaves.
  Object.defineProperty(Native.prototype, 'constructor', {
    get(this: object) {
      handled.add(this);
      unhandled.delete(this);
      return Native;
    },
  });
  Native.prototype.then = function (this: Promise<unknown>, ...handlers: Parameters<typeof then>) {
    return track(then.apply(this, handlers));
  } as typeof then;
  // `Promise.reject`, `Promise.all` and the rest construct their results through this as well.
  globalThis.Promise = new Proxy(Native, {
    construct: (_, args, Class) => track(Reflect.construct(Native, args, Class)),
  });

  return {
    watch(body) {
      const promise = body();
      running++;
      return track(promise, () => running--);
    },
    throwUnhandled() {
      for (const reason of unhandled.values()) throw reason;
    },
    isWaiting: () => running > 0,
  };
}
