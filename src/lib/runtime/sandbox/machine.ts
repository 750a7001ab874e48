import type { QuickJSContext, QuickJSHandle, VmCallResult } from 'quickjs-emscripten-core';
import type { TextFile } from '../../scenario/scenario.ts';
import { LIMITS } from '../../text/limits.ts';
import { createExpect } from '../expect/matchers.ts';
import { LimitError } from '../limit.ts';
import { newDoor } from './door.ts';
import { type Guest, installGuest } from './guest.ts';
import type { Host } from './host.ts';
import { GUEST } from './imports.ts';
import { newInstance } from './instance.ts';
import { asThrown, type Thrown } from './problems.ts';
import { watchPromises } from './promises.ts';
import { createTransfer } from './transfer.ts';

/** With more, deep recursion overflows the browser's own stack before QuickJS notices. */
const STACK_BYTES = 128 * 1024;
const TURNS_PER_TICK = 5000;

// Some TypeScript loaders wrap functions in a call to `__name`, which then shows in their source text.
const PRELUDE = `(door, files) => {
  const __name = (named) => named;
  Error.stackTraceLimit = 40;
  const guest = (${installGuest})(door, files, ${createTransfer}, ${createExpect}, ${watchPromises});
  Object.defineProperty(globalThis, '${GUEST}', { value: Object.freeze(guest) });
  return guest;
}`;

/** One QuickJS instance for one run. It is never reused or disposed of: its whole memory is dropped. */
export class Machine {
  readonly #vm: QuickJSContext;
  readonly #host: Host;
  readonly #guest: QuickJSHandle;

  static async start(
    wasmModule: WebAssembly.Module,
    host: Host,
    files: readonly TextFile[],
  ): Promise<Machine> {
    return new Machine(await newInstance(wasmModule, host), host, files);
  }

  private constructor(vm: QuickJSContext, host: Host, files: readonly TextFile[]) {
    this.#vm = vm;
    this.#host = host;
    let ticks = 0;
    vm.runtime.setMaxStackSize(STACK_BYTES);
    vm.runtime.setInterruptHandler(() => {
      if (++ticks * TURNS_PER_TICK > LIMITS.scriptTurns) host.stop(new LimitError('turns'));
      host.checkTime();
      return host.stopped !== undefined;
    });

    const door = newDoor(vm, (head, args, stack) => host.answer(head, args, stack));
    const texts = vm.newArray();
    files.forEach(({ text }, index) => {
      // A string that is handed over directly ends at its first zero.
      vm.setProp(texts, index, text.includes('\0') ? this.#valueOf(text) : vm.newString(text));
    });
    const install = vm.unwrapResult(vm.evalCode(PRELUDE, 'prelude'));
    this.#guest = vm.unwrapResult(vm.callFunction(install, vm.undefined, door, texts));
  }

  serveImports(sourceOf: (specifier: string) => string): void {
    this.#vm.runtime.setModuleLoader(sourceOf, (_, specifier) => specifier);
  }

  /** Runs a module to its end, awaits included, and returns what it threw. */
  evaluate(code: string, name: string): Thrown | undefined {
    const vm = this.#vm;
    const result = vm.evalCode(code, name, { type: 'module' });
    if (result.error) return this.#describe(result.error);
    while (vm.runtime.hasPendingJob() && !this.#host.stopped) vm.runtime.executePendingJobs(100);
    const state = vm.getPromiseState(result.value);
    if (state.type === 'rejected') return this.#describe(state.error);
    const unhandled = this.#call('throwUnhandled').error;
    if (unhandled) return this.#describe(unhandled);
    const waiting = this.#call('isWaiting');
    if (state.type === 'pending' || (!waiting.error && vm.dump(waiting.value) === true)) {
      this.#host.stop(new LimitError('await'));
    }
    return undefined;
  }

  /** Calls one of the guest's methods. The script may have broken it, and then the answer can be anything. */
  ask(method: keyof Guest, ...args: unknown[]): unknown {
    return this.#decoded(
      this.#call(
        method,
        args.map((value) => this.#valueOf(value)),
      ),
    );
  }

  #valueOf(value: unknown): QuickJSHandle {
    const result = this.#vm.evalCode(`(${JSON.stringify(value)})`, 'argument');
    return result.error ? this.#vm.undefined : result.value;
  }

  #call(method: keyof Guest, args: QuickJSHandle[] = []): VmCallResult<QuickJSHandle> {
    return this.#vm.callFunction(this.#vm.getProp(this.#guest, method), this.#guest, args);
  }

  #decoded(result: VmCallResult<QuickJSHandle>): unknown {
    if (result.error || this.#vm.typeof(result.value) !== 'string') return undefined;
    const text = this.#vm.getString(result.value);
    try {
      return this.#host.transfer.decode(text);
    } catch {
      return undefined;
    }
  }

  #describe(error: QuickJSHandle): Thrown {
    return asThrown(this.#decoded(this.#call('describe', [error])));
  }
}
