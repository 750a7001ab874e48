import {
  type JSValueConstPointer,
  type QuickJSContext,
  type QuickJSHandle,
  StaticLifetime,
} from 'quickjs-emscripten-core';

/** The parts of the bindings that their types hide. */
interface Internals {
  ffi: { QTS_ArgvGetJSValueConstPointer(argv: number, index: number): JSValueConstPointer };
  cToHostCallbacks: { callFunction(context: number, self: number, argc: number, argv: number): number };
}

type Answer = (head: string, args: string, stack: string) => string | undefined;

/**
 * The guest's only host function. The bindings make a new generator function for every call to the host, which
 * costs more than most engine calls do, so their dispatcher is replaced with one that knows just this function.
 */
export function newDoor(vm: QuickJSContext, answer: Answer): QuickJSHandle {
  const { ffi, cToHostCallbacks } = vm as unknown as Internals;
  const text = (argv: number, index: number): string =>
    vm.getString(new StaticLifetime(ffi.QTS_ArgvGetJSValueConstPointer(argv, index)));

  cToHostCallbacks.callFunction = (_context, _self, argc, argv) => {
    const reply = argc === 3 ? answer(text(argv, 0), text(argv, 1), text(argv, 2)) : undefined;
    // QuickJS takes over the string, and reads a null pointer as `undefined`.
    return reply === undefined ? 0 : vm.newString(reply).value;
  };
  return vm.newFunction('door', () => {});
}
